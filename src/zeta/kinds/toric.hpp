// The zeta function of a toric datum (section 3.2): the integral of q^-weight over its points. The
// topological one is its limit at q = 1.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

const Kind& toric_kind();

}  // namespace topzeta::engine
