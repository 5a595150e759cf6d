#include "zeta/race.hpp"

#include <cstdio>
#include <cstdlib>
#include <limits>

#include "zeta/search/estimate.hpp"

namespace topzeta::engine {
namespace {

// The share of the estimated work that the race may take.
constexpr double race_share = 0.15;

constexpr std::size_t first_candidates = 2;
constexpr std::size_t most_candidates = 64;
constexpr std::size_t first_population = 4;
constexpr std::size_t last_round = 7;

// For each node of the population in one sample. A typical sample takes a tenth of it.
constexpr std::uint64_t first_sample_budget = 1'000'000;

// A failure may be mended by backing up, at a price.
constexpr double failure_penalty = 30;

// When all routes so far have failed, so many more are tried.
constexpr std::size_t routes_returned = 8;

constexpr double unknown_work = std::numeric_limits<double>::infinity();

struct Runner {
    Route route;
    double total = 0;       // of the estimates, each times its population
    double population = 0;  // of all its samples
    std::size_t samples = 0;

    double work() const { return population > 0 ? total / population : unknown_work; }
};

// With caches of its own, so that the estimate does not depend on what the thread did before.
std::uint64_t sample(const Problem& problem, Runner& runner, std::size_t population, std::uint64_t budget) {
    const std::uint64_t before = spent();
    TorusGeometry geometry;
    Workspace workspace{geometry};
    const auto result = within_budget(budget * population, [&] {
        return estimate(root_task(problem, runner.route, workspace), workspace, population, ++runner.samples);
    });
    if (result) {
        runner.total +=
            result->work * (result->failures > 0 ? failure_penalty : 1) * static_cast<double>(population);
        runner.population += static_cast<double>(population);
    }
    return spent() - before;
}

}  // namespace

std::vector<Route> candidate_routes(const Problem& problem, const RouteOptions& options,
                                    std::size_t how_many) {
    std::vector<Route> routes;
    const auto* counting = std::get_if<CountingProblem>(&problem.subject);
    if (counting == nullptr) {
        routes.push_back({options.method, std::nullopt});
    } else if (options.keep_basis) {
        routes.push_back({options.method, given_basis(*counting)});
    } else {
        for (Basis& basis : candidate_bases(counting->algebra, counting->kind, !problem.local, how_many)) {
            routes.push_back({options.method, std::move(basis)});
        }
    }
    const std::size_t bases = routes.size();
    for (std::size_t i = 0; options.method == Method::automatic && i < bases && routes.size() < how_many;
         ++i) {
        routes.push_back({options.method, routes[i].basis, true});
    }
    return routes;
}

std::vector<RankedRoute> race(const Problem& problem, const RouteOptions& options, ThreadPool& pool) {
    std::vector<Runner> runners;
    std::size_t offered = 0;
    double race_work = 0;
    for (std::size_t round = 0; round <= last_round; ++round) {
        // The better half of the field is sampled more finely, and newcomers join with a coarse sample.
        const std::size_t old = runners.size();
        const std::size_t wanted = std::min(first_candidates << round, most_candidates);
        if (offered < wanted) {
            std::vector<Route> routes = candidate_routes(problem, options, wanted);
            for (; offered < routes.size(); ++offered) {
                if (!options.admits || options.admits(routes[offered]))
                    runners.push_back({std::move(routes[offered])});
            }
        }
        if (runners.empty()) continue;
        std::vector<std::uint64_t> costs(runners.size());
        pool.for_each(runners.size(), [&](std::size_t i) {
            const std::size_t level =
                i >= old ? 0 : round - std::min<std::size_t>(round, std::bit_width(i | 1U) - 1);
            const bool hopeless = i < old && level == 0 && runners[0].population > 0;
            if (!hopeless)
                costs[i] =
                    sample(problem, runners[i], first_population << level, first_sample_budget << round);
        });
        for (const std::uint64_t cost : costs) race_work += static_cast<double>(cost);
        std::ranges::stable_sort(runners, {}, &Runner::work);
        if (getenv("RACE")) {
            fprintf(stderr, "round %zu race %.3g:", round, race_work);
            for (auto& r : runners) fprintf(stderr, " %.2g", r.work());
            fprintf(stderr, "\n");
        }
        if (2 * race_work >= race_share * runners[0].work()) break;
    }
    runners.resize(std::min(runners.size(), routes_returned));
    std::vector<RankedRoute> ranking;
    ranking.reserve(runners.size());
    for (Runner& runner : runners) ranking.push_back({std::move(runner.route), runner.work()});
    return ranking;
}

}  // namespace topzeta::engine
