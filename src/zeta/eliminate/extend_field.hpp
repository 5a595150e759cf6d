// Extending the field so that a polynomial which blocks elimination falls into factors.
//
// A topological zeta function depends only on the complex points, so it does not change. A local one does.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Enough for the splitting field of a cubic together with a square root. Arithmetic slows with the degree.
inline constexpr std::size_t max_extension_degree = 12;

// The same state over a larger field, in which one more polynomial factors; nothing if none is found to.
std::optional<State> extend_field(const State& state, PolynomialCaches& caches);

}  // namespace topzeta::engine
