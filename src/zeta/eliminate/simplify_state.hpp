// The rules that change a state without splitting it. docs/elimination.md proves them.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Applies them until none applies. False if the state turns out to add nothing.
bool simplify_state(State& state, PolynomialCache& cache);

// Puts f in the place of an atom that is no variable, and whose valuation is v(f) + shift wherever the state
// lives.
void replace_atom(State& state, std::size_t coordinate, const Factored& f, FormView shift = {});

}  // namespace topzeta::engine
