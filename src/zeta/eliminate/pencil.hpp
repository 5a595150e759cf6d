// Splitting a cone by a pencil: atoms that are polynomials in one and the same monomial t, as binary forms
// are.
//
// Their roots are distinct constants, so t is near a root of at most one of them. The cone does not know
// that. It has a coordinate for each atom, and most of its rays lie where no point can be.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Parts that add up to the state and keep its coordinates. Nothing unless the cone leaves the valuations of
// so many atoms of one pencil undecided, not counting those with the current variable; and nothing for a
// local zeta function, where roots would meet modulo further bad primes.
std::optional<std::vector<State>> split_by_pencil(const State& state, std::size_t least_undecided);

}  // namespace topzeta::engine
