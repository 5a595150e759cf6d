// Toric data as text, in the input format of the command `toric`.
#pragma once

#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// The given names, and new ones for the variables beyond them: X1, X2, .. by position.
std::vector<std::string> variable_names(const ToricDatum& datum, std::span<const std::string> names);

// One statement a line, each ending in a line break.
// What the format cannot say (a strict condition, a cone that leaves the orthant) is noted in a comment.
std::string describe(const ToricDatum& datum, std::span<const std::string> names = {});

}  // namespace topzeta::engine
