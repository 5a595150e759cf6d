// Making a binomial x - t into a variable, in place of x.
//
// The rules see the valuation of a variable, and not that of a binomial. So it pays to exchange the two where
// the binomial stands in many conditions: those move into the cone, it divides out of its multiples, and the
// cone can prove more terms too small to matter.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The same integral after the most promising such shear, simplified, if that lowers its bulk(). So a sequence
// of them ends. For a topological state without kernels.
std::optional<State> with_binomial_as_variable(const State& state, PolynomialCache& cache);

}  // namespace topzeta::engine
