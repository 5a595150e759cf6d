#include "jobs/step.hpp"

namespace topzeta::engine::jobs {
namespace {

// Some milliseconds: less is lost more cheaply than it is defended.
constexpr std::uint64_t least_stake = 1'000'000;

// Some seconds, since a detour cannot be saved halfway.
constexpr std::uint64_t longest_detour = 500'000'000;

// The same integral for elimination with its ties reversed, and for the paper's method alone.
std::vector<Task> detours(const Task& task, Workspace& workspace) {
    const auto* state = std::get_if<State>(&task.integral);
    if (state == nullptr && task.resumptions == 0) return {};  // the paper's method has no choices
    Task reversed = task;
    if (state == nullptr)
        reversed.integral =
            as_state(std::get<ToricTask>(task.integral), task.topological, workspace.polynomials);
    std::get<State>(reversed.integral).reverse_ties = state == nullptr || !state->reverse_ties;
    reversed.retries = std::max(task.retries, 1U);
    if (state == nullptr) return {std::move(reversed)};
    return {std::move(reversed), Task{as_toric_task(*state), task.topological}};
}

std::optional<Tally> take_detour(const Task& task, std::uint64_t at_stake, Solver& solver) {
    if (at_stake < least_stake) return std::nullopt;
    for (Task& detour : detours(task, solver.workspace())) {
        try {
            auto sum = within_budget(std::min(at_stake / 2, longest_detour),
                                     [&] { return solver.solve(std::move(detour), 0); });
            if (!sum) continue;
            sum->statistics.counts[Statistics::backtracks] += 1;
            return sum;
        } catch (const GaveUp&) {
            continue;
        }
    }
    return std::nullopt;
}

void split(const Node& node, Step& step, Solver& solver, std::size_t weights) {
    if (node.kind() == Node::Kind::failed) throw GaveUp(node.failure());
    if (node.kind() == Node::Kind::end) {
        step.sum = solver.solve(node.task(), 0);
        return;
    }
    Tally sum(weights);
    sum.bad_primes = node.prefactor().bad_primes;
    if (node.kind() == Node::Kind::nothing) {
        step.sum = std::move(sum);
        return;
    }
    for (; step.failed_moves < node.moves().size(); ++step.failed_moves) {
        try {
            step.children = node.children(step.failed_moves, solver.workspace());
            sum.statistics.counts[counter_of(node.moves()[step.failed_moves].kind)] += 1;
            sum.statistics.counts[Statistics::backtracks] += step.failed_moves;
            step.sum = std::move(sum);
            return;
        } catch (const GaveUp& failure) {
            step.failure = failure.what();
        }
    }
}

}  // namespace

Step take_step(const Task& task, unsigned failed_moves, std::string failure, std::uint64_t at_stake,
               Solver& solver, std::size_t weights) {
    Step step{std::nullopt, {}, failed_moves, std::move(failure)};
    try {
        split(Node(task, solver.workspace()), step, solver, weights);
    } catch (const GaveUp& error) {
        step.failure = error.what();
    }
    try {
        if (!step.sum) step.sum = take_detour(task, at_stake, solver);
    } catch (const GaveUp&) {
        return step;
    }
    return step;
}

}  // namespace topzeta::engine::jobs
