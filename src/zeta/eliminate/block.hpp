// Integrating out several variables at once, if they have no centres and the conditions are linear in all of
// them together: rule 6 of docs/elimination.md.
//
// Taking one variable after the other is Gaussian elimination, with a state for each sequence of pivots and
// an atom for each pivot. The result depends only on the set of the pivot rows. So here there is one state
// for each set, and only its determinant is valued.
#pragma once

#include "zeta/eliminate/roles.hpp"

namespace topzeta::engine {

// Whether the variable of `candidate` can join the block that `roles` begins, and shares a condition with it.
// For a local zeta function, all must occur in that condition alone: larger minors would bring more bad
// primes.
bool can_join_block(const State& state, const Roles& roles, const Roles& candidate, PolynomialCache& cache);

// States whose values add up to that of the given one.
std::vector<State> integrate_block(State state, const Roles& roles, PolynomialCache& cache);

// The same for the x of a kernel, which is then gone. They borrow variables that have no coordinate.
std::vector<State> integrate_last_kernel_as_block(State state, PolynomialCache& cache);

}  // namespace topzeta::engine
