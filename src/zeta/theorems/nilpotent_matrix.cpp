// The lattices that one nilpotent matrix preserves (Rossmann, Enumerating submodules invariant under an
// endomorphism, 2017). The zero matrix is one.
#include "algebra/basis/span.hpp"
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// The nonzero powers of a nilpotent matrix of which all the maps are polynomials, from the first on.
std::optional<std::vector<basis_search::SparseRow>> powers_of_generator(const Maps& maps, std::size_t d) {
    using namespace basis_search;
    std::vector<SparseRow> sparse;
    for (const Matrix<Number>& map : maps) sparse.push_back(flatten(map));
    std::vector<SparseRow> longest;
    for (const SparseRow& map : sparse) {
        if (matrix_product(map, sparse[0], d) != matrix_product(sparse[0], map, d)) return std::nullopt;
    }
    for (const SparseRow& map : sparse) {
        std::vector<SparseRow> powers = {map};
        while (powers.size() < d && !powers.back().empty())
            powers.push_back(matrix_product(powers.back(), map, d));
        if (!powers.back().empty()) return std::nullopt;
        powers.pop_back();
        if (powers.size() > longest.size()) longest = std::move(powers);
    }
    Span span;
    for (const SparseRow& power : longest) span.insert(power);
    const auto is_new = [&](const SparseRow& map) { return !span.remainder(map).empty(); };
    return std::ranges::any_of(sparse, is_new) ? std::nullopt : std::optional(std::move(longest));
}

}  // namespace

bool by_nilpotent_matrix(Plan& plan, const Algebra& module, std::size_t field) {
    if (module.blocks.size() != 1) return false;
    const std::size_t d = module.rank();
    BadPrimes bad_primes;
    const auto powers = powers_of_generator(traceless_operators(module, bad_primes), d);
    if (!powers) return false;

    std::vector<std::size_t> nullities = {0};
    for (const auto& power : *powers)
        nullities.push_back(d - require_constant_rank(basis_search::square_matrix(power, d), bad_primes));
    nullities.push_back(d);
    plan.bad_primes.merge(bad_primes);
    plan.cite(
        "One nilpotent matrix",
        powers->empty()
            ? "Every lattice counts. For the rank d that gives the product of 1/(1 - q^i t) over 0 <= i < d."
            : "The operators are polynomials in one nilpotent matrix N. That gives the product of "
              "1/(1 - q^i t^k) over 0 <= i < d, where k is least with dim ker N^k > i.");
    plan.factors.emplace_back([=](const Situation& situation) {
        RationalFunction product = constant(situation.local, 1);
        for (std::size_t k = 1; k < nullities.size(); ++k)
            product = product * geometric_run(situation.local, nullities[k - 1], nullities[k], k);
        return over_primes(product, situation.degrees[field]);
    });
    return true;
}

}  // namespace topzeta::engine::theorems
