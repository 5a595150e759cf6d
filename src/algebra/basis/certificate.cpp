#include "algebra/basis/certificate.hpp"

#include "algebra/basis/envelope.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine::basis_search {
namespace {

void require_integral_entries(const Matrix<Number>& a, BadPrimes& bad_primes) {
    for (const Entry& entry : flatten(a)) bad_primes.require_integral(entry.value);
}

void require_integral_constants(const Algebra& algebra, BadPrimes& bad_primes) {
    require_integral_entries(algebra.products, bad_primes);
    for (const Matrix<Number>& action : algebra.operators) require_integral_entries(action, bad_primes);
}

// The maps that a lattice must be invariant under.
std::vector<SparseRow> invariance_conditions(const Algebra& algebra) {
    std::vector<SparseRow> maps = block_projections(algebra);
    for (const Matrix<Number>& action : algebra.operators) maps.push_back(flatten(action));
    return maps;
}

// The integral combinations of some rows, in echelon form. Over Q this is exact, by Euclid's algorithm on the
// pivots. An irrational multiplier counts as an integer at the price of the primes in its denominator.
class IntegralSpan {
public:
    explicit IntegralSpan(BadPrimes& bad_primes) : bad_primes_(bad_primes) {}

    std::size_t rank() const { return rows_.size(); }
    const std::map<std::size_t, SparseRow>& rows() const { return rows_; }

    // Returns whether the span grew.
    bool insert(SparseRow row) {
        bool grew = false;
        while (!row.empty()) {
            const auto [place, is_new] = rows_.try_emplace(row.front().index, row);
            SparseRow& known = place->second;
            if (is_new) {
                shorten(known);
                return true;
            }
            const Number ratio = row.front().value / known.front().value;
            if (!ratio.is_rational() || ratio.rational().is_integer()) {
                bad_primes_.require_integral(ratio);
                row = subtract_multiple(std::move(row), ratio, known);
                continue;
            }
            const Rational& fraction = ratio.rational();
            const Bezout bezout = extended_gcd(fraction.numerator(), fraction.denominator());
            const std::vector<SparseRow> pair{row, known};
            known = combine(collect({{0, bezout.x}, {1, bezout.y}}), pair);
            row = combine({{0, fraction.denominator()}, {1, -fraction.numerator()}}, pair);
            shorten(known);
            grew = true;
        }
        return grew;
    }

    // The primes in the denominators of the coefficients of a row; nothing if it is no combination at all.
    std::optional<BadPrimes> denominators(SparseRow row) const {
        BadPrimes primes;
        while (!row.empty()) {
            const auto known = rows_.find(row.front().index);
            if (known == rows_.end()) return std::nullopt;
            const Number ratio = row.front().value / known->second.front().value;
            primes.require_integral(ratio);
            row = subtract_multiple(std::move(row), ratio, known->second);
        }
        return primes;
    }

private:
    // Reduces the entries at later pivots, as in a Hermite form. Without this they grow exponentially.
    void shorten(SparseRow& row) const {
        for (auto later = rows_.upper_bound(row.front().index); later != rows_.end(); ++later) {
            const Number ratio = entry_at(row, later->first) / later->second.front().value;
            if (ratio.is_zero() || !ratio.is_rational()) continue;
            const Integer quotient = ratio.rational().numerator() / ratio.rational().denominator();
            if (!quotient.is_zero()) row = subtract_multiple(std::move(row), quotient, later->second);
        }
    }

    std::map<std::size_t, SparseRow> rows_;  // by pivot
    BadPrimes& bad_primes_;
};

// Writes each target as a combination of products of the generators, and records the denominators.
void require_generated(std::vector<SparseRow> targets, const std::vector<SparseRow>& generators,
                       std::size_t d, BadPrimes& bad_primes) {
    std::erase_if(targets, [&](const SparseRow& target) {
        return std::ranges::find(generators, target) != generators.end();
    });
    IntegralSpan span(bad_primes);
    std::vector<SparseRow> words{flatten(Matrix<Number>::identity(d))};
    // Once the rank stops growing, longer products could only remove denominators.
    for (bool rank_grew = true; rank_grew && !targets.empty();) {
        const std::size_t rank_before = span.rank();
        std::vector<SparseRow> longer;
        for (const SparseRow& word : words) {
            for (const SparseRow& generator : generators) {
                SparseRow product = matrix_product(word, generator, d);
                if (span.insert(product)) longer.push_back(std::move(product));
            }
        }
        words = std::move(longer);
        rank_grew = span.rank() > rank_before;
        std::erase_if(targets, [&](const SparseRow& target) {
            const auto primes = span.denominators(target);
            return primes && primes->product().is_one();
        });
    }
    for (const SparseRow& target : targets) {
        const auto primes = span.denominators(target);
        if (!primes) throw InternalError("a change of basis lost an operator or a block");
        bad_primes.merge(*primes);
    }
}

}  // namespace

std::vector<SparseRow> generated_ring(const std::vector<SparseRow>& generators, std::size_t d) {
    BadPrimes none;
    IntegralSpan span(none);
    std::vector<SparseRow> words{flatten(Matrix<Number>::identity(d))};
    span.insert(words[0]);
    for (std::size_t w = 0; w < words.size(); ++w) {
        for (const SparseRow& generator : generators) {
            SparseRow product = matrix_product(words[w], generator, d);
            if (span.insert(product)) words.push_back(std::move(product));
        }
    }
    std::vector<SparseRow> basis;
    for (const auto& [pivot, row] : span.rows()) basis.push_back(row);
    return basis;
}

BadPrimes certify(const Algebra& before, const Matrix<Number>& change, const Algebra& after) {
    const std::size_t d = before.rank();
    const auto back = inverse(change);
    ensure(back && after.rank() == d, "a change of basis is singular");
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t j = 0; j < d; ++j) {
            ensure(multiply(before, change.row(i), change.row(j)) == row_times(after.product(i, j), change),
                   "a change of basis altered a product");
        }
    }
    BadPrimes bad_primes;
    require_integral_entries(change, bad_primes);
    require_integral_entries(*back, bad_primes);
    require_integral_constants(before, bad_primes);
    require_integral_constants(after, bad_primes);

    std::vector<SparseRow> old_maps = invariance_conditions(before);
    const SparseRow left = flatten(change);
    const SparseRow right = flatten(*back);
    for (SparseRow& map : old_maps) map = matrix_product(matrix_product(left, map, d), right, d);
    const std::vector<SparseRow> new_maps = invariance_conditions(after);
    require_generated(old_maps, new_maps, d, bad_primes);
    require_generated(new_maps, old_maps, d, bad_primes);
    return bad_primes;
}

}  // namespace topzeta::engine::basis_search
