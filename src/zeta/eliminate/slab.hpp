// Integrating out at once all the variables that occur in just one condition.
//
// Let the condition be v(a_1 x_1 + .. + a_k x_k + p) >= l, and let each x_i be free, with the one bound r_i.
// The sum of the a_i x_i is spread evenly over the ball around 0 of radius min(r_i + v(a_i)). With m the
// least of that and l, the points satisfying the condition have measure q^-(r_1 + .. + r_k + l - m) if v(p)
// >= m, and there are none otherwise. That makes k + 1 states, where one variable at a time makes up to 2^k.
#pragma once

#include "zeta/eliminate/roles.hpp"

namespace topzeta::engine {

// The other variables that can go together with that of `roles`, and need no new atom.
std::vector<std::size_t> slab_companions(const State& state, const Roles& roles, PolynomialCache& cache);

// States whose values add up to that of the given one.
std::vector<State> integrate_slab(State state, const Roles& roles, PolynomialCache& cache);

}  // namespace topzeta::engine
