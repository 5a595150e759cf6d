// A lattice of index p^n has one basis in Hermite normal form: upper triangular, with a diagonal p^w_j, where
// the w_j add up to n, and entries modulo p^w_j above it in column j. For each diagonal the entries are
// variables, and the lattice is a subobject if they satisfy some congruences. Entries that range over all
// p-adic integers give every lattice with this diagonal equally often, so the number of subobjects is the
// number of lattices times the probability of the congruences.
#include "algebra/count/count.hpp"

#include <numeric>

#include "algebra/count/congruences.hpp"
#include "arith/valuation.hpp"

namespace topzeta::engine {
namespace {

using counting::add_product;
using counting::Congruence;

// The nonzero coordinates of a vector whose entries are polynomials.
using GenericVector = std::map<std::size_t, counting::Polynomial>;

GenericVector generic_unit_vector(std::size_t i, const Integer& multiple = 1) {
    return {{i, {{{}, multiple}}}};
}

// All Hermite normal forms with one diagonal. Their lattices contain index * Z^d, so we work modulo the
// index.
class HermiteForms {
public:
    HermiteForms(const Algebra& algebra, std::vector<Integer> diagonal)
        : algebra_(algebra), diagonal_(std::move(diagonal)) {
        const auto block = block_numbers(algebra);
        for (std::size_t j = 0; j < block.size(); ++j) {
            index_ *= diagonal_[j];
            rows_.push_back(generic_unit_vector(j, diagonal_[j]));
            for (std::size_t i = 0; i < j && !diagonal_[j].is_one(); ++i) {
                if (block[i] != block[j]) continue;
                rows_[i][j] = {{{i * block.size() + j}, 1}};
                lattices_ *= diagonal_[j];
            }
        }
    }

    Integer count(Subobjects kind, const Integer& prime) const {
        const bool left = kind == Subobjects::ideals || kind == Subobjects::left_ideals;
        const bool right = kind == Subobjects::ideals || kind == Subobjects::right_ideals;
        std::vector<Congruence> system;
        for (const GenericVector& row : rows_) {
            for (std::size_t n = 0; n < rows_.size(); ++n) {
                if (kind == Subobjects::subalgebras) require_member(product(row, rows_[n]), system);
                if (left) require_member(product(generic_unit_vector(n), row), system);
                if (right) require_member(product(row, generic_unit_vector(n)), system);
            }
            for (const Matrix<Number>& action : algebra_.operators)
                require_member(image(row, action), system);
        }
        const Rational result = counting::probability(std::move(system), prime) * lattices_;
        ensure(result.is_integer(), "a number of lattices is no integer");
        return result.numerator();
    }

private:
    // sum += f * g * coordinates
    void add_multiple(GenericVector& sum, const counting::Polynomial& f, const counting::Polynomial& g,
                      std::span<const Number> coordinates) const {
        spend(coordinates.size());
        for (std::size_t k = 0; k < coordinates.size(); ++k) {
            const Rational& c = coordinates[k].rational();
            if (!c.is_zero())
                add_product(sum[k], c.numerator() * extended_gcd(c.denominator(), index_).x, f, g, index_);
        }
    }

    GenericVector product(const GenericVector& x, const GenericVector& y) const {
        GenericVector sum;
        for (const auto& [i, f] : x) {
            for (const auto& [j, g] : y) add_multiple(sum, f, g, algebra_.product(i, j));
        }
        return sum;
    }

    GenericVector image(const GenericVector& x, const Matrix<Number>& action) const {
        GenericVector sum;
        for (const auto& [i, f] : x) add_multiple(sum, f, {{{}, 1}}, action.row(i));
        return sum;
    }

    // Clears the coordinates of v from the left, by subtracting multiples of the rows. Polynomials cannot be
    // divided by a diagonal entry, so the rest of v is multiplied by it instead: `scale` is their product.
    void require_member(GenericVector v, std::vector<Congruence>& system) const {
        Integer scale = 1;
        while (!v.empty()) {
            const auto first = v.extract(v.begin());
            const std::size_t k = first.key();
            if (first.mapped().empty()) continue;
            if (!diagonal_[k].is_one()) {
                scale *= diagonal_[k];
                system.push_back({counting::times(1, first.mapped(), scale), scale});
                for (auto& [j, f] : v) f = counting::times(diagonal_[k], f, index_);
            }
            for (const auto& [j, entry] : rows_[k]) {
                if (j != k) add_product(v[j], -1, first.mapped(), entry, index_);
            }
        }
    }

    const Algebra& algebra_;
    std::vector<Integer> diagonal_;
    std::vector<GenericVector> rows_;
    Integer index_ = 1;
    Integer lattices_ = 1;
};

// Calls `visit` with every list of `length` exponents that starts with `known` and adds at most `left` to it.
void for_each_diagonal(const std::vector<unsigned>& known, std::size_t length, unsigned left,
                       ThreadPool& pool, const std::function<void(const std::vector<unsigned>&)>& visit) {
    if (known.size() == length) return visit(known);
    pool.for_each(left + 1, [&](std::size_t exponent) {
        std::vector<unsigned> longer = known;
        longer.push_back(static_cast<unsigned>(exponent));
        if (exponent == left) longer.resize(length);
        for_each_diagonal(longer, length, left - static_cast<unsigned>(exponent), pool, visit);
    });
}

}  // namespace

void check_prime_power(const Field& field, const Integer& prime, unsigned up_to) {
    check_primality(prime);
    if (field) throw InputError("counting needs rational coefficients, but the input declares a field");
    if (up_to > largest_counted_exponent) {
        throw InputError("counting goes up to the exponent " + std::to_string(largest_counted_exponent) +
                         " at most");
    }
}

void check_denominators(std::span<const Number> coefficients, const Integer& prime, const std::string& mend) {
    for (const Number& c : coefficients) {
        if (!(c.rational().denominator() % prime).is_zero()) continue;
        throw InputError("the prime " + prime.to_string() + " divides the denominator of the coefficient " +
                         c.to_string() + "; choose another prime, or " + mend);
    }
}

void check_countable(const Algebra& algebra, Subobjects kind, const Integer& prime, unsigned up_to) {
    check_prime_power(algebra.field, prime, up_to);
    const auto check = [&](const Matrix<Number>& constants) {
        check_denominators(constants.entries(), prime, "rescale the basis");
    };
    if (kind != Subobjects::submodules) check(algebra.products);
    std::ranges::for_each(algebra.operators, check);
}

std::vector<Integer> count_subobjects(const Algebra& algebra, Subobjects kind, const Integer& prime,
                                      unsigned up_to, ThreadPool& pool, Control& control) {
    check_countable(algebra, kind, prime, up_to);
    control.begin_stage("counting");
    double share = 1;  // of one diagonal among all
    for (std::size_t i = 1; i <= algebra.rank(); ++i)
        share *= static_cast<double>(i) / static_cast<double>(up_to + i);

    std::vector<Integer> counts(up_to + 1);
    std::mutex mutex;
    for_each_diagonal({}, algebra.rank(), up_to, pool, [&](const std::vector<unsigned>& exponents) {
        spend(exponents.size());
        std::vector<Integer> diagonal;
        diagonal.reserve(exponents.size());
        for (const unsigned exponent : exponents) diagonal.push_back(pow(prime, exponent));
        const Integer count = HermiteForms(algebra, std::move(diagonal)).count(kind, prime);
        control.count_pieces(1);
        control.advance(share);
        const std::lock_guard lock(mutex);
        counts[std::accumulate(exponents.begin(), exponents.end(), 0U)] += count;
    });
    return counts;
}

}  // namespace topzeta::engine
