// Over the algebraic numbers, factors x_i of the basis multiply the constant (i, j, k) by x_i x_j / x_k. They
// reach all constants that have the same values on the relations between these monomials.
#include "algebra/basis/rescale.hpp"
#include "arith/normal_forms.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// With more constants than this for each element, or longer relations, few constants would become smaller.
constexpr std::size_t most_constants_per_element = 4;
constexpr std::int64_t longest_relation = 32;

std::size_t height_of_constants(const Algebra& ring) {
    std::size_t sum = 0;
    for (const basis_search::Constant& c : basis_search::nonzero_constants(ring))
        sum += basis_search::height(c.value);
    return sum;
}

}  // namespace

std::optional<Algebra> scaled_by_roots(Plan& plan, const Algebra& ring) {
    using namespace basis_search;
    if (height_of_constants(ring) == 0) return std::nullopt;
    const std::vector<Constant> constants = nonzero_constants(ring);
    if (constants.size() > most_constants_per_element * ring.rank()) return std::nullopt;
    const Matrix<Integer> exponents = scaling_exponents(constants, ring.rank());
    Algebra scaled = ring;
    for (const Constant& c : constants) scaled.product(c.left, c.right)[c.result] = 1;
    if (std::ranges::all_of(smith_form(exponents).divisors, &Integer::is_one))
        return std::nullopt;  // no roots

    // In a Hermite form with the pivots 1, each relation has a constant of its own.
    const Matrix<Integer> relations = lattice_basis(integer_kernel(exponents));
    for (std::size_t r = 0; r < relations.rows(); ++r) {
        Number product = 1;
        std::size_t pivot = 0;
        for (std::size_t c = constants.size(); c-- > 0;) {
            if (abs(relations(r, c)) > longest_relation) return std::nullopt;
            if (!relations(r, c).is_zero()) pivot = c;
            product *= pow(constants[c].value, relations(r, c).small());
        }
        if (!relations(r, pivot).is_one()) return std::nullopt;
        scaled.product(constants[pivot].left, constants[pivot].right)[constants[pivot].result] = product;
    }
    if (height_of_constants(scaled) >= height_of_constants(rescaled(initial_frame(ring)).algebra))
        return std::nullopt;
    plan.cite(
        "Scaling by roots",
        "Multiplying the basis by algebraic numbers gives a ring with smaller constants, which has the same "
        "topological function.");
    return scaled;
}

}  // namespace topzeta::engine::theorems
