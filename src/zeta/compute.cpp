#include "zeta/compute.hpp"

#include <cmath>

#include "base/random.hpp"
#include "zeta/evaluate/recover.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// The best guess runs at once, on one thread, for about 15 ms. Most small problems end there.
constexpr std::uint64_t sprint_work = 500'000;

// When all the winners of a race have failed, the others race again.
constexpr std::size_t most_races = 3;

Answer follow(const Problem& problem, const RankedRoute& ranked, Control& control, ThreadPool& pool) {
    for (std::size_t blocks = blocks_for_work(ranked.work); blocks <= most_blocks;) {
        const Moduli moduli(blocks, fresh_seed());
        Solver solver(control, pool, moduli, problem.weights());
        control.begin_stage("summing cones");
        const Tally tally = solver.solve(root_task(problem, ranked.route, solver.workspace()));
        control.begin_stage("recovering the function");
        if (auto answer = conclude(problem, ranked.route, tally, moduli, pool)) return std::move(*answer);
        blocks = std::max(blocks + (blocks + 1) / 2, blocks_needed(tally.topological.modular, moduli));
    }
    throw InternalError("the recovered function fails its check");
}

}  // namespace

// Larger problems have larger answers. Too few primes cost a second run, and a spare block a few percent of
// one.
std::size_t blocks_for_work(double work) {
    return static_cast<std::size_t>(std::clamp(1.5 * std::log10(work + 1) - 5.7, 1.0, 20.0));
}

std::optional<Answer> follow_briefly(const Problem& problem, const Route& route, std::uint64_t work,
                                     Control& control, ThreadPool& pool) {
    const Moduli moduli(1, fresh_seed());
    ThreadPool alone(control, 1);  // a budget binds one thread only
    Solver solver(control, alone, moduli, problem.weights());
    std::optional<Tally> tally;
    try {
        tally = within_budget(work,
                              [&] { return solver.solve(root_task(problem, route, solver.workspace()), 0); });
    } catch (const GaveUp&) {
        return std::nullopt;
    }
    return tally ? conclude(problem, route, *tally, moduli, pool) : std::nullopt;
}

std::optional<Answer> conclude(const Problem& problem, const Route& route, const Tally& tally,
                               const Moduli& moduli, ThreadPool& pool) {
    Answer answer{LocalZeta{RationalFunction(), {}}, tally.bad_primes, route, tally.statistics};
    if (problem.local) {
        answer.zeta = tally.local.finish(pool, static_cast<unsigned>(problem.rank()));
        if (route.basis) answer.bad_primes.merge(route.basis->bad_primes);
    } else if (auto function = tally.topological.value(problem.weights(), moduli)) {
        answer.zeta.uniform = std::move(*function);
    } else {
        return std::nullopt;
    }
    return answer;
}

Answer compute(const Problem& problem, const RouteOptions& options, Control& control, ThreadPool& pool) {
    control.begin_stage("choosing a basis");
    if (const Route guess = candidate_routes(problem, options, 1).at(0);
        !options.admits || options.admits(guess)) {
        if (auto answer = follow_briefly(problem, guess, sprint_work, control, pool))
            return std::move(*answer);
    }
    std::optional<GaveUp> first_failure;
    std::vector<Route> failed;
    RouteOptions untried = options;
    untried.admits = [&](const Route& route) {
        const auto is_it = [&](const Route& other) { return same_route(route, other); };
        return std::ranges::none_of(failed, is_it) && (!options.admits || options.admits(route));
    };
    for (std::size_t races = 0; races < most_races; ++races) {
        control.begin_stage("choosing a basis");
        for (const RankedRoute& ranked : race(problem, untried, pool)) {
            try {
                return follow(problem, ranked, control, pool);
            } catch (const GaveUp& failure) {
                if (!first_failure) first_failure = failure;
                failed.push_back(ranked.route);
            }
        }
    }
    if (options.method == Method::automatic) {
        try {
            return compute(problem, {Method::paper, options.keep_basis, options.admits}, control, pool);
        } catch (const GaveUp& failure) {
            if (!first_failure) first_failure = failure;
        }
    }
    throw first_failure.value_or(GaveUp("no route is left to try"));
}

}  // namespace topzeta::engine
