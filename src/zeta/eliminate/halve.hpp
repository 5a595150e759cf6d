// The step that is always cheap: cutting the cone in two. The halves share all their polynomials.
#pragma once

#include "zeta/eliminate/roles.hpp"

namespace topzeta::engine {

// By which of two balls of a variable is the smaller, so that its step has fewer parts. Failing that, so that
// a long polynomial loses terms in the first half. Nothing if the cone decides all that such a cut could.
std::optional<std::vector<State>> halve(State state, const Roles* variable, PolynomialCache& cache);

}  // namespace topzeta::engine
