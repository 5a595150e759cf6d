// What a cone proves about the terms of one polynomial.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// A shorter polynomial that serves as well as f where only valuations below a bound matter: the terms that
// reach the bound (or exceed it, if strict) are dropped, and a term that is less than all others stands
// alone. Null if there is no such change.
Factored without_dominated_terms(State& state, const Factored& f, FormView bound, bool strict,
                                 PolynomialCache& cache);

}  // namespace topzeta::engine
