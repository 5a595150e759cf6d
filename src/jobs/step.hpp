// One turn of the main loop on one task. Solver (zeta/search) takes the same turns by recursion; a job takes
// them one by one, so that it can be saved between any two.
#pragma once

#include "zeta/search/solver.hpp"

namespace topzeta::engine::jobs {

// task = sum + children. Without a sum, the task has no move left.
struct Turn {
    std::optional<Tally> sum;
    std::vector<Task> children;
    unsigned failed_moves = 0;
    std::string failure;  // the last
};

// Takes the first move that works, after those that have failed. If there is none, the parent will back up
// and lose the work `at_stake`; so up to that much is first spent on other ways to solve this task.
Turn take_turn(const Task& task, unsigned failed_moves, std::string failure, std::uint64_t at_stake,
               Solver& solver);

}  // namespace topzeta::engine::jobs
