#include "zeta/search/race.hpp"

#include <bit>
#include <limits>
#include <numeric>

#include "zeta/search/estimate.hpp"

namespace topzeta::engine {
namespace {

// The share of the estimated work that the race may take. Estimates tend to be low, by a factor of 2 or more.
constexpr double race_share = 0.3;

// About half a minute and three seconds of one core. A job cannot save a race halfway.
constexpr double longest_race = 1e9;
constexpr std::uint64_t longest_sample = 100'000'000;
constexpr std::uint64_t shortest_sample = 1'000'000;

// Each round doubles the field and the samples of its leaders.
constexpr std::size_t first_candidates = 3;
constexpr std::size_t most_candidates = 96;
constexpr std::size_t first_population = 3;
constexpr std::size_t last_round = 6;

// A failure may be mended by backing up, at a price.
constexpr double failure_penalty = 30;

// The samples of a later start miss more of its hard parts: for the ideals of 13457F and 2457K, `radical`
// looked best and took up to 3.6 times as long. So it has to win by this factor.
constexpr double handicap_of_later_start = 4;

// For one member of the population of the paper's method, whose single steps can take very long.
constexpr std::uint64_t first_toric_budget = 1'000'000;

constexpr std::size_t routes_returned = 4;
constexpr double unknown_work = std::numeric_limits<double>::infinity();

// What a route is said to take if all its samples ran out of budget: an hour or so.
constexpr double unmeasured_work = 1e12;

struct Runner {
    Route route;
    double handicap = 1;
    double total = 0;       // of the estimates, each times its population
    double population = 0;  // of all its samples
    std::size_t samples = 0;
    bool is_out = false;              // a sample was too long to finish
    std::vector<Task> branches = {};  // where its samples begin

    double work() const { return population > 0 && !is_out ? handicap * total / population : unknown_work; }
};

// Returns its cost. It has caches of its own, so that the budget does not depend on what the thread did
// before.
std::uint64_t sample(const Problem& problem, Runner& runner, std::size_t population, std::size_t round,
                     std::uint64_t limit) {
    const std::uint64_t before = spent();
    TorusGeometry geometry;
    Workspace workspace{geometry};
    const std::uint64_t budget =
        runner.route.method == Method::paper ? population * (first_toric_budget << round) : longest_sample;
    const auto result = within_budget(std::min(budget, limit), [&] {
        if (runner.branches.empty())
            runner.branches =
                first_branches(root_task(problem, runner.route, workspace.polynomials), workspace);
        return estimate(runner.branches, workspace, population, ++runner.samples);
    });
    if (!result && runner.route.method == Method::automatic) runner.is_out = true;
    if (result) {
        runner.total +=
            result->work * (result->failures > 0 ? failure_penalty : 1) * static_cast<double>(population);
        runner.population += static_cast<double>(population);
    }
    return spent() - before;
}

// The leaders are sampled most finely. A newcomer gets a coarse sample, and the stragglers none.
std::size_t population_for(const Runner& runner, std::size_t place, std::size_t round) {
    if (runner.is_out) return 0;
    if (runner.population == 0) return first_population;
    const auto handicap = static_cast<std::size_t>(std::bit_width(place / 2));
    return handicap < round ? first_population << (round - handicap) : 0;
}

// Samples each runner with the population given for its place, ranks them anew, and returns the cost.
double run_heat(const Problem& problem, std::vector<Runner>& runners, std::size_t round, ThreadPool& pool,
                const std::function<std::size_t(std::size_t)>& population_at) {
    std::vector<std::uint64_t> costs(runners.size());
    // A route whose first sample takes as long as the whole of the leader has lost.
    const auto leader =
        static_cast<std::uint64_t>(std::clamp<double>(runners[0].work(), shortest_sample, longest_sample));
    pool.for_each(runners.size(), [&](std::size_t i) {
        if (const std::size_t population = population_at(i); population > 0)
            costs[i] = sample(problem, runners[i], population, round,
                              runners[i].population > 0 ? longest_sample : leader);
    });
    std::ranges::stable_sort(runners, {}, &Runner::work);
    return std::accumulate(costs.begin(), costs.end(), 0.0);
}

std::vector<RankedRoute> in_their_order(Candidates& candidates, Method method,
                                        const std::function<bool(const Route&)>& admits) {
    std::vector<RankedRoute> routes;
    for (std::size_t i = 0; std::optional<Route> route = candidates.at(i, method); ++i) {
        if (admits(*route)) routes.push_back({std::move(*route)});
    }
    return routes;
}

}  // namespace

std::vector<RankedRoute> race(const Problem& problem, Candidates& candidates, Method method,
                              const std::function<bool(const Route&)>& admits, ThreadPool& pool) {
    if (!problem.kind->traits().races) return in_their_order(candidates, method, admits);
    const std::string first_start = candidates.at(0, method).value().start;  // the paper knows only one
    std::vector<Runner> runners;
    std::size_t offered = 0;
    double race_work = 0;
    for (std::size_t round = 0; round <= last_round; ++round) {
        const std::size_t wanted = std::min(first_candidates << round, most_candidates);
        for (std::optional<Route> route; offered < wanted && (route = candidates.at(offered, method));
             ++offered) {
            const double handicap = route->start == first_start ? 1 : handicap_of_later_start;
            const bool suits_method = method == Method::automatic || route->start == first_start;
            if (suits_method && admits(*route)) runners.push_back({std::move(*route), handicap});
        }
        if (runners.empty()) continue;
        if (round == 0 && runners.size() > 1) {
            race_work += run_heat(problem, runners, round, pool,
                                  [](std::size_t i) { return i == 0 ? first_population : 0; });
        }
        race_work += run_heat(problem, runners, round, pool,
                              [&](std::size_t i) { return population_for(runners[i], i, round); });
        // A coarse sample often misses the heavy branches, so a runner leads only after a fine one.
        const std::size_t fine = first_population << (round + 1);
        const auto is_unproven = [&](std::size_t i) {
            return i < 2 && !runners[i].is_out && runners[i].population > 0 &&
                   runners[i].population < static_cast<double>(fine);
        };
        while (is_unproven(0) && method == Method::automatic && race_work < longest_race) {
            race_work += run_heat(problem, runners, round, pool,
                                  [&](std::size_t i) { return is_unproven(i) ? fine : 0; });
        }
        const bool is_alone = runners.size() == 1 && offered < wanted;
        // The next round would cost more than all so far.
        if (is_alone || 2.5 * race_work >= std::min(race_share * runners[0].work(), longest_race)) break;
    }
    runners.resize(std::min(runners.size(), routes_returned));
    std::vector<RankedRoute> ranking;
    ranking.reserve(runners.size());
    for (Runner& runner : runners) {
        const double work = runner.work();
        ranking.push_back({std::move(runner.route), work == unknown_work ? unmeasured_work : work});
    }
    return ranking;
}

}  // namespace topzeta::engine
