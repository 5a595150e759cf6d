// How one variable x occurs in a state, if it is linear in every irreducible factor.
//
// A polynomial a x + b has one root, and v(a x + b) - v(a) is the depth to which x follows that root. A
// condition on it confines x to a ball around the root. An atom makes the integrand depend on the depth: its
// root is a centre.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

struct Roles {
    std::size_t variable = 0;
    std::vector<Factored> centres;
    std::vector<std::size_t> balls;    // conditions
    std::vector<Condition> own_balls;  // the bounds of x itself, if it is free
    std::vector<std::size_t> tangled;  // conditions that are no balls: their factors count among the centres
    std::vector<std::size_t> companions;  // variables that go together with x: see block.hpp
};

// Whether x can be part of a block.
inline bool has_only_balls(const Roles& roles) { return roles.centres.empty(); }

// Whether ball i is the smaller only if its radius is strictly larger than that of ball j. Of two balls with
// equal radii, an open one counts as the smaller, and then the earlier one.
inline bool loses_tie(const Condition& ball_i, std::size_t i, const Condition& ball_j, std::size_t j) {
    return ball_i.strict == ball_j.strict ? j < i : ball_j.strict;
}

// Nothing if some irreducible factor is not linear in x.
std::optional<Roles> roles_of(const State& state, std::size_t x);

}  // namespace topzeta::engine
