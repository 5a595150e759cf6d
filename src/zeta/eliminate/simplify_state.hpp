// The rules that change a state without splitting it. docs/elimination.md proves them.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Applies them until none applies. False if the state turns out to add nothing.
// It stops early rather than cut a cone that has more than so many rays. The inequalities that wait are then
// the last conditions, on the polynomial 1.
bool simplify_state(State& state, PolynomialCache& cache, std::size_t most_rays = SIZE_MAX);
bool has_waiting_inequality(const State& state);

// Puts f in the place of an atom that is no variable, and whose valuation is v(f) + shift wherever the state
// lives.
void replace_atom(State& state, std::size_t coordinate, const Factored& f, FormView shift = {});

}  // namespace topzeta::engine
