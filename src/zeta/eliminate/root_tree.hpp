// Integrating out a variable x that has centres c_1, .., c_m and no ball.
//
// Let d_ij = v(c_i - c_j). The roots span a tree, in which c_j branches off from the earlier ones at the
// depth h_j = max(d_ij : i < j). At depth u on the way to c_j, a generic x has v(x - c_i) = min(u, d_ij).
// With F(j, u) the integrand there, the integral is the sum over j of
//
//     (sum over u > h_j of (1 - 1/q) q^-u F(j, u))  -  q^-(h_j + 1) F(j, h_j),
//
// where h_1 is minus infinity and c_1 has no second term. Every F(j, u) is a value that the integrand really
// takes, so each term converges by itself. Taking the centres two at a time would lose that.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// States whose values add up to that of the given one. The centres are atoms.
std::vector<State> integrate_over_tree(State state, std::size_t x, const std::vector<Factored>& centres,
                                       PolynomialCache& cache);

}  // namespace topzeta::engine
