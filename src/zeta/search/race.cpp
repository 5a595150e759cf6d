#include "zeta/search/race.hpp"

#include <cmath>
#include <limits>
#include <numeric>

#include "zeta/search/estimate.hpp"
#include "zeta/search/reserve.hpp"

namespace topzeta::engine {
namespace {

// About half a minute and three seconds of one core. A job cannot save a race halfway.
constexpr double longest_race = 1e9;
constexpr double longest_sample = 1e8;
constexpr double usual_sample = 1.2e7;  // few good routes of rank 7 need more for their first
constexpr double shortest_sample = 1e6;
constexpr double dear_branches = 6e6;  // a tenth of a second

// A newcomer gets a coarse sample. The first few runners get ever finer ones, unless they are far behind.
// The logarithm of that factor shrinks like the error of a sample.
constexpr std::size_t first_population = 8;
constexpr std::size_t most_doublings = 5;
constexpr std::size_t most_contenders = 3;
constexpr double far_behind = 2.5;

// Bases differ by larger factors than finer samples could reveal. So the first eight or so come before those.
constexpr std::size_t rounds_of_exploring = 4;

// The samples of the leader grow with its work, whatever the round, to some percent of it.
constexpr double work_per_member = 8e6;
constexpr double largest_for_leader = 32;

// Two estimates err by about this factor together. A rival must win by it against a route that is usually
// best.
constexpr double advantage_of_favourite = 3;

// A failure may be mended by backing up, at a price.
constexpr double failure_penalty = 30;

// For one member of the population of the paper's method, whose single steps can take very long.
constexpr double first_toric_budget = 5e5;

constexpr std::size_t routes_returned = 4;
constexpr double unknown_work = std::numeric_limits<double>::infinity();

// What a route is said to take if all its samples ran out of budget: an hour or so.
constexpr double unmeasured_work = 1e12;

struct Runner {
    Route route;
    bool is_challenger = false;  // it came after a leader, and has had just one sample
    Estimate total = {};         // of the estimates, each times its population
    double population = 0;       // of all its samples
    std::size_t samples = 0;
    std::size_t next_population = first_population;
    std::vector<Task> branches = {};  // where its samples begin
    double work_above = 0;            // the branches

    // The forecast counts for as much as a first sample.
    double work() const {
        if (population == 0) return unknown_work;
        const double trust = population / (population + first_population);
        return work_above + std::pow(1 + total.work / population, trust) *
                                std::pow(1 + total.forecast / population / excess_of_forecast, 1 - trust);
    }

    double rating() const { return work() / (route.is_favoured ? advantage_of_favourite : 1); }
};

// Returns its cost. It has caches of its own, so that this does not depend on what the thread did before.
double sample(const Problem& problem, Runner& runner, double budget, double hopeless) {
    const std::uint64_t before = spent();
    TorusGeometry geometry;
    Workspace workspace{geometry};
    const std::size_t population = std::exchange(runner.next_population, 2 * runner.next_population);
    const auto weight = static_cast<double>(population);
    if (runner.route.method == Method::paper)
        budget = std::min(budget, weight * weight * first_toric_budget / first_population);
    const auto result = within_budget(static_cast<std::uint64_t>(budget), [&] {
        if (runner.branches.empty()) {
            runner.branches =
                first_branches(root_task(problem, runner.route, workspace.polynomials), workspace);
            runner.work_above = static_cast<double>(spent() - before);
        }
        return estimate(runner.branches, workspace, population, ++runner.samples, hopeless);
    });
    const bool is_on_trial = runner.population > 0 && std::exchange(runner.is_challenger, false);
    if (result && !result->has_died_out) {
        const double factor = weight * (result->failures > 0 ? failure_penalty : 1);
        runner.total.work += factor * result->work;
        runner.total.forecast += factor * result->forecast;
        runner.population += weight;
    } else if (is_on_trial) {
        runner = {std::move(runner.route)};
    } else if (!result && runner.route.method == Method::automatic) {
        runner.next_population = SIZE_MAX;  // it would be too long again
    }
    return static_cast<double>(spent() - before);
}

class Race {
public:
    Race(const Problem& problem, Reserve reserve, ThreadPool& pool)
        : problem_(problem), reserve_(std::move(reserve)), pool_(pool) {}

    // Each round brings more newcomers than the last, and every second one doubles the samples.
    std::vector<Runner> run() && {
        for (std::size_t round = 0; is_affordable(); ++round) {
            const std::size_t population = first_population << std::min(round / 2, most_doublings);
            const bool has_newcomers = admit(1 + (round + 1) / 2);
            if (runners_.empty()) break;
            confirm_challengers();
            const bool explores =
                round == 0 || (round < rounds_of_exploring && has_newcomers && is_affordable());
            if (!explores) refine(population);
            if (!has_newcomers && (contenders() < 2 || round / 2 >= most_doublings)) break;
        }
        return std::move(runners_);
    }

private:
    // Each further runner is less likely to win, so the share of the race in the whole work falls.
    bool is_affordable() const {
        const double share = 1 / (5 + static_cast<double>(runners_.size()));
        return runners_.empty() || cost_ < std::min(share * runners_[0].work(), longest_race);
    }

    // How many may still be the best.
    std::size_t contenders() const {
        const auto is_close = [&leader = runners_[0]](const Runner& runner) {
            const double population =
                std::max<double>(first_population, std::min(runner.population, leader.population));
            return runner.rating() <=
                   std::pow(far_behind, std::sqrt(first_population / population)) * leader.rating();
        };
        std::size_t count = 0;
        while (count < std::min(runners_.size(), most_contenders) && is_close(runners_[count])) ++count;
        return count;
    }

    // Other starts are few, and do not count.
    bool admit(std::size_t count) {
        std::vector<std::size_t> newcomers;
        while (count > 0) {
            const bool has_leader = !runners_.empty() && runners_[0].population > 0;
            std::optional<Route> route = reserve_.take(has_leader ? &runners_[0].route : nullptr);
            if (!route) break;
            if (!has_leader || route->start == runners_[0].route.start) --count;
            newcomers.push_back(runners_.size());
            runners_.push_back({std::move(*route), has_leader});
        }
        if (!newcomers.empty()) run_heat(newcomers, runners_[0].work());
        return !newcomers.empty();
    }

    // The lowest of many estimates is mostly too low, and would end the race. So a challenger does not lead
    // before it has had a second sample, which is sized as if it were no better than the best of the others.
    // If that comes to nothing, so does its first.
    void confirm_challengers() {
        while (runners_[0].is_challenger && runners_[0].population > 0 && cost_ < longest_race) {
            const auto holder = std::ranges::find(runners_, false, &Runner::is_challenger);
            run_heat({0}, holder->work());
        }
    }

    // A coarse sample often misses the heavy branches. So the leader gets a fine one even if that is not
    // affordable.
    void refine(std::size_t population) {
        while (cost_ < longest_race) {
            const double for_leader = std::min(runners_[0].work() / work_per_member, largest_for_leader);
            std::vector<std::size_t> chosen;
            for (std::size_t i = 0; i < contenders() && (i == 0 || is_affordable()); ++i) {
                const std::size_t wanted =
                    i == 0 ? std::max(population, static_cast<std::size_t>(for_leader)) : population;
                if (runners_[i].next_population <= wanted) chosen.push_back(i);
            }
            if (chosen.empty()) return;
            run_heat(chosen, runners_[0].work());
            confirm_challengers();
        }
    }

    // Samples those that are chosen, beside a leader with so much work, and ranks all anew.
    void run_heat(const std::vector<std::size_t>& chosen, double leader) {
        // A newcomer has lost if its sample takes a good part of the whole of the leader. Poor routes are the
        // dearest to sample, so that also ends at a forecast that is far behind.
        const double limit =
            std::clamp(std::min(leader / 8, usual_sample + leader / 400), shortest_sample, longest_sample);
        const double finer_limit = std::min(limit + leader / 30, longest_sample);
        const double hopeless = 30 * std::min(leader, longest_race);
        std::vector<double> costs(chosen.size());
        pool_.for_each(chosen.size(), [&](std::size_t i) {
            Runner& runner = runners_[chosen[i]];
            costs[i] = runner.population > 0 ? sample(problem_, runner, finer_limit, unknown_work)
                                             : sample(problem_, runner, limit, hopeless);
            // Branches take megabytes. They stay only if they were dear, and may well be wanted again.
            if (runner.work_above < dear_branches || runner.work() > 1.5 * leader)
                runner.branches = std::vector<Task>();
        });
        // The first sample gives the race its scale, whatever it costs.
        if (runners_.size() > 1) cost_ = std::accumulate(costs.begin(), costs.end(), cost_);
        std::ranges::stable_sort(runners_, {}, &Runner::rating);
        for (std::size_t i = most_contenders; i < runners_.size(); ++i)
            runners_[i].branches = std::vector<Task>();
    }

    const Problem& problem_;
    Reserve reserve_;
    ThreadPool& pool_;
    std::vector<Runner> runners_;  // the best first
    double cost_ = 0;
};

std::vector<RankedRoute> in_their_order(Reserve reserve) {
    std::vector<RankedRoute> routes;
    while (std::optional<Route> route = reserve.take(nullptr)) routes.push_back({std::move(*route)});
    return routes;
}

}  // namespace

std::vector<RankedRoute> race(const Problem& problem, Candidates& candidates, Method method,
                              const std::function<bool(const Route&)>& admits, ThreadPool& pool) {
    if (!problem.kind->traits().races) return in_their_order({candidates, method, admits});
    std::vector<Runner> runners = Race(problem, {candidates, method, admits}, pool).run();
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
