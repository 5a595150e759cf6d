// TopologicalZetaFunction (section 4, Algorithm 1), as plainly as it can be written: one thread, two lists,
// and no choice of basis. It is there to be read, and to check search/solver.hpp, which takes the same steps
// in a better order and sums as it goes.
#pragma once

#include "poly/rational_function.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// Nothing where the paper returns FAIL. The weight is the paper's matrix beta.
std::optional<RationalFunction> topological_zeta_function(const ToricDatum& initial, const Weight& beta);

}  // namespace topzeta::engine
