// The choice of a route. The cost of a computation varies by factors of thousands with the basis, so
// candidates are sampled under growing budgets, for as long as that is cheap beside the best of them.
#pragma once

#include "base/thread_pool.hpp"
#include "zeta/problem.hpp"

namespace topzeta::engine {

struct RouteOptions {
    Method method = Method::automatic;
    bool keep_basis = false;
    std::function<bool(const Route&)> admits = {};  // if set, only these routes are taken
};

struct RankedRoute {
    Route route;
    double work = 0;  // estimated, in the units of spend()
};

bool same_route(const Route& a, const Route& b);

// The first `how_many` routes, unranked, the best guess first. With Method::automatic they all eliminate.
std::vector<Route> candidate_routes(const Problem& problem, const RouteOptions& options,
                                    std::size_t how_many);

// The few best routes, in order; none if `options` admits none.
std::vector<RankedRoute> race(const Problem& problem, const RouteOptions& options, ThreadPool& pool);

}  // namespace topzeta::engine
