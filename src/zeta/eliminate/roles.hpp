// How one variable x occurs in a state, if it is linear in every irreducible factor.
//
// A polynomial a x + b has one root, and v(a x + b) - v(a) is the depth to which x follows that root. A
// condition on it confines x to a ball around the root. An atom makes the integrand depend on the depth: its
// root is a centre.
#pragma once

#include "zeta/eliminate/state.hpp"

namespace topzeta::engine {

struct Roles {
    std::size_t variable = 0;
    std::vector<Factored> centres;
    std::vector<std::size_t> balls;    // conditions
    std::vector<Condition> own_balls;  // the bounds of x itself, if it is free
    std::vector<std::size_t> tangled;  // conditions that are no balls: their factors count among the centres
    std::vector<std::size_t> companions;  // variables that go together with x: see slab.hpp
};

// Nothing if some irreducible factor is not linear in x.
std::optional<Roles> roles_of(const State& state, std::size_t x);

}  // namespace topzeta::engine
