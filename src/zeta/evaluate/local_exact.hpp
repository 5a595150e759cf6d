// The value of a circuit in exact arithmetic. This is the plain version: it serves several weights, and it
// tests local_recover.hpp.
#pragma once

#include "poly/rational_function.hpp"
#include "polyhedra/circuit.hpp"

namespace topzeta::engine {

// The irreducible factors of X^ray - 1: cyclotomic polynomials in a monomial. Their product is X^ray - 1.
std::vector<LaurentPolynomial> cyclotomic_factors(MonomialView ray);

RationalFunction expand_exactly(const Circuit& circuit);

}  // namespace topzeta::engine
