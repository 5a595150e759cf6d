// Toric data as text, in the input format of the command `toric`.
#pragma once

#include "zeta/toric/toric_datum.hpp"

namespace topzeta::engine {

// One statement a line, each ending in a line break. Variables beyond `names` are X1, X2, .. by position.
// What the format cannot say (a strict condition, a cone that leaves the orthant) is noted in a comment.
std::string describe(const ToricDatum& datum, std::span<const std::string> names = {});

}  // namespace topzeta::engine
