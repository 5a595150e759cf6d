// Hensel's lemma, as a change of variables. docs/primes.md proves it.
//
// Let x occur in one polynomial only, where a term c x is less than all other terms with x. Their sum is then
// c x' for a new variable x' with the valuation and the measure of x, and the polynomial is linear in x'.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Each is the same integral; nothing if the rule does not apply, or the state is not at a fixed prime.

// With the factors of its reducible conditions as atoms, so that each can be simplified by itself.
std::optional<State> with_irreducible_conditions(const State& state);

// With one more linear variable. The conditions must be irreducible.
std::optional<State> linearised_by_hensel(const State& state, PolynomialCache& cache);

}  // namespace topzeta::engine
