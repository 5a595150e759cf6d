// Estimating the work that a task takes, from a sample of its tree.
//
// This is Knuth's estimator (1975) with a population: each level of the tree is thinned to a few nodes,
// larger ones more likely to survive, and a survivor stands for those that it replaces. A small subtree
// counts with its forecast. Floating point is harmless here, since no answer depends on it.
#pragma once

#include <limits>

#include "zeta/integral/task.hpp"

namespace topzeta::engine {

// How far too high the forecast of a large state tends to be.
inline constexpr double excess_of_forecast = 4;

struct Estimate {
    double work = 0;  // in the units of spend(). It has no bias, but mostly misses the rare large subtrees
    double forecast =
        0;  // the same from the first states that have a forecast(): steadier, and often too high
    double failures = 0;  // the nodes of the sample at which the first choice fails

    // The sample left out some tasks, and all that it took were empty before they had a forecast. That is
    // common below a kernel, and says nothing of the tree.
    bool has_died_out = false;
};

// The tasks a few steps below this one, once they are many. The first steps are the dearest, and all samples
// of a tree can share them.
std::vector<Task> first_branches(Task task, Workspace& workspace);

// With a workspace that has the same past, a function of the tasks and the seed alone. It ends early, with
// the forecast for the work, once that is above `hopeless`.
Estimate estimate(std::span<const Task> tasks, Workspace& workspace, std::size_t population,
                  std::uint64_t seed, double hopeless = std::numeric_limits<double>::infinity());

}  // namespace topzeta::engine
