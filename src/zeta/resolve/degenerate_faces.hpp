// Where a Newton map is called for: hypersurfaces of the torus on which the least terms of the primes of a
// state are singular. No answer depends on this choice.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Irreducible polynomials whose terms all tie on the cone, the most promising first: the factors that occur
// twice among the initial forms, and then, for an initial form that is a plane curve, the fibres through its
// singular points.
std::vector<Factored> degenerate_factors(const State& state, PolynomialCache& cache);

}  // namespace topzeta::engine
