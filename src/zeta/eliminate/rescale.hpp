// Monomial changes of variables that make a variable linear.
//
// Put y = y' x^k for some of the other variables y. Valuations change by a unimodular map, and the measure by
// the factor |x|^k. In the new variables, x is linear if every irreducible polynomial has width at most 1 in
// the direction (1, k, ..), and it is gone from those that are homogeneous.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The same state in such variables, with x as the current one; nothing if no short direction will do.
std::optional<State> rescale_variables(const State& state, PolynomialCache& cache);

// Whether rescale_variables() succeeds on a state with these prime polynomials.
bool can_rescale(const std::vector<LaurentPolynomial>& primes);

}  // namespace topzeta::engine
