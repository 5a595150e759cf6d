// The subalgebras of a Lie ring of class 2 whose derived ring has rank 1: a Heisenberg ring of any rank, plus
// an abelian one. Lattices are sorted by the type of the form on them, and counted through Lagrangians.
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/chains.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// The form with x y = form(x, y) z, for a primitive z in its radical.
std::optional<Matrix<Number>> alternating_form_of(const Algebra& ring, BadPrimes& bad_primes) {
    const Matrix<Number> image = reduced_echelon_form(ring.products).rows;
    if (image.rows() != 1) return std::nullopt;
    const Matrix<Number> z = saturated_basis(image);
    const Matrix<Number> values = solve(z, ring.products).value();
    Matrix<Number> form(ring.rank(), ring.rank());
    std::ranges::copy(values.entries(), form.entries().begin());
    if (!is_zero(form + transpose(form)) || !is_zero(z * form)) return std::nullopt;
    require_constant_rank(z, bad_primes);
    return form;
}

// A column has those of the type of the form, of a subgroup of that type, and of the index in the centre.
RationalFunction symplectic_function(std::size_t m, std::size_t generators, const Situation& situation) {
    Chains chains{{m, m, 1}, 0, {}};
    chains.weight = [&](const Column& column) -> std::optional<Monomial> {
        const std::size_t a = column[0];
        const std::size_t b = column[1];
        const std::size_t central = column[2];
        if (b > a || (central == 1 && a < m)) return std::nullopt;
        return Monomial{
            static_cast<Exponent>(2 * a * (m - a) + b * (a - b) + b * (b + 1) / 2 + central * generators),
            static_cast<Exponent>(a + central)};
    };
    chains.link = [&](const Column& upper, const Column& lower) {
        return gaussian_binomial(m - lower[0], upper[0] - lower[0], 2) *
               gaussian_binomial(upper[0] - lower[1], upper[1] - lower[1]);
    };
    return geometric_run(situation.local, 2 * m, generators) * sum_over_chains(chains, 2 * m + 1, situation);
}

}  // namespace

bool by_symplectic_form(Plan& plan, const Algebra& ring) {
    BadPrimes bad_primes;
    const std::optional<Matrix<Number>> form = alternating_form_of(ring, bad_primes);
    if (!form) return false;
    const std::size_t m = require_constant_rank(*form, bad_primes) / 2;
    if (!plan.accept(bad_primes)) return false;
    plan.cite("Symplectic forms",
              "The product is an alternating form of rank " + std::to_string(2 * m) +
                  " times a central element. The lattices on which that form has a given type are counted by "
                  "the Lagrangian subgroups of their discriminant groups.");
    plan.factors.emplace_back([m, generators = ring.rank() - 1](const Situation& situation) {
        return symplectic_function(m, generators, situation);
    });
    return true;
}

}  // namespace topzeta::engine::theorems
