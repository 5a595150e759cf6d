#include "jobs/step.hpp"

namespace topzeta::engine::jobs {
namespace {

// Some milliseconds: less is lost more cheaply than it is defended.
constexpr std::uint64_t least_stake = 1'000'000;

// Some seconds, since a detour cannot be saved halfway.
constexpr std::uint64_t longest_detour = 500'000'000;

// The same integral for elimination in its other order, and for the paper's method alone.
std::vector<Task> detours(const Task& task, Workspace& workspace) {
    const auto* state = std::get_if<State>(&task.integral);
    const bool has_choices = state != nullptr ? !task.by_the_paper : task.resumptions > 0;
    if (!has_choices) return {};
    Task reversed = task;
    if (state == nullptr)
        reversed.integral =
            as_state(std::get<ToricTask>(task.integral), task.topological, workspace.polynomials);
    std::get<State>(reversed.integral).other_order = state == nullptr || !state->other_order;
    reversed.retries = std::max(task.retries, 1U);
    if (state == nullptr || !state->kernels.empty()) return {std::move(reversed)};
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

// Leaves the turn without a sum if no move is left.
void take_first_move(Node node, Turn& turn, Solver& solver) {
    const std::size_t moves = std::max<std::size_t>(node.moves().size(), 1);
    for (; turn.failed_moves < moves; ++turn.failed_moves) {
        try {
            Step step = solver.step(node, turn.failed_moves);
            turn.sum = std::move(step.sum);
            turn.children = std::move(step.children);
            return;
        } catch (const GaveUp& failure) {
            turn.failure = failure.what();
        }
    }
}

}  // namespace

Turn take_turn(const Task& task, unsigned failed_moves, std::string failure, std::uint64_t at_stake,
               Solver& solver) {
    Turn turn{std::nullopt, {}, failed_moves, std::move(failure)};
    try {
        take_first_move(solver.open(task), turn, solver);
    } catch (const GaveUp& error) {
        turn.failure = error.what();
    }
    try {
        if (!turn.sum) turn.sum = take_detour(task, at_stake, solver);
    } catch (const GaveUp&) {
        return turn;
    }
    return turn;
}

}  // namespace topzeta::engine::jobs
