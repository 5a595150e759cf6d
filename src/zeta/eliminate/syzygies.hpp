// Shortening conditions and atoms by whole combinations of the others (docs/elimination.md, "Syzygies").
//
// The polynomials of a large state are far from independent. A relation between them can make a condition
// idle, or show that the state has no point, where no single term or pair does. The relations are found in a
// Macaulay matrix modulo a prime, and then formed exactly.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Whether it has changed the state, which must be simplified and then needs that again. It leaves a state
// alone unless that is topological, over Q, without kernels and has at most 16 variables.
bool shorten_by_syzygies(State& state, PolynomialCache& cache);

}  // namespace topzeta::engine
