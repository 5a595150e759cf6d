// Counting the variables of a state up to torus symmetry.
//
// Let the quotients of two terms of each prime polynomial generate a lattice of rank r. A unimodular monomial
// change of variables turns each prime into a monomial times a polynomial in r variables t. The other
// variables u then matter only through their valuations.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

struct TorusQuotient {
    std::vector<Factored> primes;  // those with several terms
    std::vector<LaurentPolynomial>
        curves;  // in t: each is its prime divided by the monomial of the same position
    std::vector<LinearForm> monomials;  // their valuations, as forms in v(t) and v(u)

    std::vector<std::size_t> variables;  // those that occur in the primes
    Matrix<Integer> valuations;          // a column for each, with its valuation as a form in v(t) and v(u)

    std::size_t rank() const { return curves[0].variables(); }

    // The monomial t_j, in the variables of the state.
    Monomial monomial_t(std::size_t j) const;

    // With t and u in the places of the variables, in this order.
    LaurentPolynomial in_new_variables(const LaurentPolynomial& f) const;
    Monomial jacobian() const;
};

// Nothing unless r is 1 or 2.
std::optional<TorusQuotient> plane_quotient(std::vector<Factored> primes);

// Whether there is one.
bool lies_on_plane_curves(const std::vector<Factored>& primes);

}  // namespace topzeta::engine
