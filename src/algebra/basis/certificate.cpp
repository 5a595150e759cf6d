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

// Writes each target as a combination of products of the generators, and records the denominators. Every
// product carries a tag of its own, so that reducing a target leaves its coefficients in the tags.
void require_generated(std::vector<SparseRow> targets, const std::vector<SparseRow>& generators,
                       std::size_t d, BadPrimes& bad_primes) {
    const auto only_tags = [&](const SparseRow& row) { return row.empty() || row.front().index >= d * d; };
    Span span;
    const auto is_expressed = [&](const SparseRow& target) {
        const SparseRow rest = span.remainder(target);
        if (!only_tags(rest)) return false;
        for (const Entry& coefficient : rest) bad_primes.require_integral(coefficient.value);
        return true;
    };
    std::erase_if(targets, [&](const SparseRow& target) {
        return std::ranges::find(generators, target) != generators.end();
    });
    std::vector<SparseRow> words{flatten(Matrix<Number>::identity(d))};
    while (!targets.empty()) {
        ensure(!words.empty(), "a change of basis lost an operator or a block");
        std::vector<SparseRow> longer;
        for (const SparseRow& word : words) {
            for (const SparseRow& generator : generators) {
                SparseRow product = matrix_product(word, generator, d);
                if (only_tags(span.remainder(product))) continue;
                longer.push_back(product);
                product.push_back({d * d + span.dimension(), 1});
                span.insert(product);
            }
        }
        words = std::move(longer);
        std::erase_if(targets, is_expressed);
    }
}

}  // namespace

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
