// Newton maps in any number of variables. docs/resolution.md has the proof.
//
// Let the terms of h all have the same valuation on the cone. Either v(h) is that, or it is larger, and there
// h becomes a variable: h = m z + r with a term m takes the place of z. If h is a polynomial in one monomial,
// a monomial change of variables first makes that monomial a variable, and a root is adjoined.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// States that add up to the given one; nothing if no degenerate factor is of that shape. Locally no root is
// adjoined.
std::optional<std::vector<State>> split_by_newton_map(const State& state, PolynomialCaches& caches);

}  // namespace topzeta::engine
