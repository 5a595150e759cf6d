// Splitting by residue classes, over Z_P itself. docs/primes.md proves it.
//
// Where the least terms of a polynomial tie, a monomial has a constant valuation k. It becomes a variable x,
// and its sphere falls into the P - 1 balls x = a P^k + x' with v(x') > k. On most of them the tie no longer
// cancels, and on one around a simple zero Hensel's lemma applies.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Each split finds one more digit of a zero. Simple zeros seldom agree in so many; where a branch runs out,
// it is mostly closing in on a singular point that is not rational, which takes for ever.
inline constexpr unsigned residue_splits_per_branch = 24;

// Whether the state has such a tie, and may still be split.
bool has_residue_classes(const State& state);

// States that add up to it. Throws GaveUp if they are too many.
std::vector<State> split_into_residue_classes(State state, PolynomialCache& cache);

}  // namespace topzeta::engine
