// One step towards integrating out a linear variable x. docs/elimination.md proves the rules.
//
// Each rule lowers the number of balls and centres of x, and the last one removes x. The states are
// simplified between the steps, which prunes the later ones.
#pragma once

#include "zeta/eliminate/roles.hpp"

namespace topzeta::engine {

enum class LinearRule {
    smallest_ball,
    measure_ball,
    ball_and_centre,
    several_centres,
    measure_centre,
    block
};

LinearRule rule_for(const Roles& roles);

// States whose values add up to that of the given one.
std::vector<State> linear_step(State state, const Roles& roles, PolynomialCache& cache);

}  // namespace topzeta::engine
