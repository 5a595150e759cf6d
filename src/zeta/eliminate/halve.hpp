// The step that is always cheap: cutting the cone in two, so that a long polynomial loses terms.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The part where the terms drop comes first. Nothing if the cone decides all that such a cut could.
std::optional<std::vector<State>> halve(const State& state);

}  // namespace topzeta::engine
