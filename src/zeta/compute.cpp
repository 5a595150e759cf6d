#include "zeta/compute.hpp"

#include "base/random.hpp"
#include "zeta/evaluate/recover.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// The best guess runs at once, on one thread, for about 15 ms. Most small problems end there.
constexpr std::uint64_t sprint_work = 500'000;

// When all the winners of a race have failed, the others race again.
constexpr std::size_t most_races = 3;

// 2^16 primes: no function that can be printed needs more, so a failure beyond is a fault.
constexpr std::size_t most_blocks = 1U << 13U;

// Larger problems have larger answers. Too few primes cost a second run; each block adds about 6% to one.
std::size_t first_block_count(double work) {
    constexpr std::array<double, 7> one_more_from = {1e6, 1e7, 3e7, 1e8, 3e8, 1e9, 1e10};
    return 1 + static_cast<std::size_t>(
                   std::ranges::count_if(one_more_from, [&](double step) { return work >= step; }));
}

Answer follow(const Problem& problem, const RankedRoute& ranked, Control& control, ThreadPool& pool) {
    for (std::size_t blocks = first_block_count(ranked.work); blocks <= most_blocks;) {
        const Moduli moduli(blocks, fresh_seed());
        Solver solver(control, pool, moduli, problem.weights());
        control.begin_stage("summing cones");
        Task root = root_task(problem, ranked.route, solver.workspace());
        root.expected_work = std::min(ranked.work, most_expected_work);
        const Tally tally = solver.solve(std::move(root));
        control.begin_stage("recovering the function");
        if (auto answer = conclude(problem, ranked.route, tally, moduli, pool)) return std::move(*answer);
        blocks = std::max(blocks + (blocks + 1) / 2, blocks_needed(tally.topological.modular, moduli));
    }
    throw InternalError("the recovered function fails its check");
}

std::optional<Answer> sprint(const Problem& problem, const RouteOptions& options, Control& control,
                             ThreadPool& pool) {
    const Route route = candidate_routes(problem, options, 1).at(0);
    if (options.admits && !options.admits(route)) return std::nullopt;
    const Moduli moduli(1, fresh_seed());
    ThreadPool alone(control, 1);
    Solver solver(control, alone, moduli, problem.weights());
    std::optional<Tally> tally;
    try {
        tally = within_budget(sprint_work,
                              [&] { return solver.solve(root_task(problem, route, solver.workspace()), 0); });
    } catch (const GaveUp&) {
        return std::nullopt;
    }
    return tally ? conclude(problem, route, *tally, moduli, pool) : std::nullopt;
}

}  // namespace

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
    if (auto answer = sprint(problem, options, control, pool)) return std::move(*answer);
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
