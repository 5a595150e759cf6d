// Two guesses from the shape of a simplified state, without a step on it. Both are regressions on some
// thousand subtrees, of the subalgebras and ideals of forty algebras of rank 6 and 7. No answer depends on
// them.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The work on its tree, in the units of spend(). For one state it is often wrong by a factor of 10, but the
// sum over the parts of a wide split is far better. It knows nothing of kernels.
double forecast(const State& state);

// The logarithm of that work up to a constant, for comparing one integral in two sets of variables.
double bulk(const State& state);

}  // namespace topzeta::engine
