// Estimating the work that a task takes, from a sample of its tree.
//
// This is Knuth's estimator (1975) with a population: each level of the tree is thinned to a few nodes,
// larger ones more likely to survive, and a survivor stands for those that it replaces. Floating point is
// harmless here, since no answer depends on it.
#pragma once

#include "zeta/search/task.hpp"

namespace topzeta::engine {

struct Estimate {
    double work = 0;           // in the units of spend()
    double failures = 0;       // the nodes of the sample at which the first choice fails
    double sampling_work = 0;  // what the estimate itself has cost
};

// A function of the tasks and the seed alone.
Estimate estimate(std::vector<Task> tasks, Workspace& workspace, std::size_t population, std::uint64_t seed);
Estimate estimate(Task task, Workspace& workspace, std::size_t population, std::uint64_t seed);

// Divides the work expected of a node among its children.
void share_expected_work(std::vector<Task>& children, double work);

}  // namespace topzeta::engine
