// Integrating out a variable x that occurs only in polynomials in x alone, of any degree: rule 7 of
// docs/elimination.md. Conjugate roots give equal terms, so no field is extended.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Always false for a local zeta function, which depends on how many of the roots exist modulo p.
bool has_constant_roots(const State& state, std::size_t x);

// States whose values add up to that of the given one.
std::vector<State> integrate_over_constant_roots(const State& state, std::size_t x, PolynomialCache& cache);

}  // namespace topzeta::engine
