// The choice of a route. The cost of a computation varies by factors of thousands with the basis. So
// routes are sampled for as long as that is cheap beside the best of them, in a local search: a newcomer
// differs from the leader in its basis, its start or its order.
#pragma once

#include "zeta/search/candidates.hpp"

namespace topzeta::engine {

struct RankedRoute {
    Route route;
    double work = 0;  // estimated, in the units of spend()
};

// The few best routes of a method, in order; none if none is admitted.
std::vector<RankedRoute> race(const Problem& problem, Candidates& candidates, Method method,
                              const std::function<bool(const Route&)>& admits, ThreadPool& pool);

}  // namespace topzeta::engine
