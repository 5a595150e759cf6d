// Using up the kernels of a state by pivoting: rule 8 of docs/elimination.md. It comes before all other
// rules.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Takes the pivots that need no split, and leaves each kernel small and connected. Returns whether the
// coordinates, the weight or the variables that occur may have changed.
bool settle_kernels(State& state, PolynomialCache& cache);

// States whose values add up to that of a settled one: one for each possible pivot, and one for none.
std::vector<State> split_by_pivot(State state, PolynomialCache& cache);

}  // namespace topzeta::engine
