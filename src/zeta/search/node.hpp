// A simplified task, and the ways to go on from it. Everything here is a function of the task alone, so a
// node of the tree is named by the options and children that lead to it.
#pragma once

#include <functional>

#include "zeta/eliminate/linear_step.hpp"
#include "zeta/integral/task.hpp"
#include "zeta/resolve/plane_state.hpp"
#include "zeta/toric/evaluate.hpp"
#include "zeta/toric/step.hpp"

namespace topzeta::engine {

// One way to split a task.
struct Move {
    enum class Kind {
        cases,
        pivot,
        eliminate,
        constant_roots,
        separate,
        halve,
        shear,
        rescale,
        hensel,
        residue_classes,
        extend_field,
        newton_map,
        hand_over,
        balance,
        reduce
    };

    Kind kind;
    Roles roles = {};     // for eliminate; for constant_roots, only the variable
    bool resume = false;  // for balance and reduce: whether elimination takes the children
};

class Node {
public:
    // An end is a leaf of elimination, a state on plane curves, or a regular toric datum.
    enum class Kind { nothing, end, inner, failed };

    Node(Task task, Workspace& workspace);

    Kind kind() const { return kind_; }
    const Task& task() const { return task_; }  // simplified

    // For an inner node: at least one move, the most promising first.
    const std::vector<Move>& moves() const { return moves_; }

    // A move that passes the budget of a step is replaced: a block by its first variable, and any other by
    // halving the cone.
    std::vector<Task> children(std::size_t move, Workspace& workspace);

    const std::vector<std::size_t>& culprits() const { return step_.culprits; }  // of a toric step

    // For an end: its cones, with the prefactor in their coefficients.
    void topological_pieces(Workspace& workspace, const std::function<void(const TopologicalPiece&)>& emit,
                            const EulerObserver& observer = {}) const;
    void local_pieces(Workspace& workspace, BadPrimes& bad_primes,
                      const std::function<void(const LocalPiece&)>& emit) const;

    const Prefactor& prefactor() const;

    // Whether steps with these bad primes do not serve the prime that the task is for.
    bool is_spoilt_by(const BadPrimes& bad_primes) const;

    // For a failed or spoilt node: the reason, and the piece as input for the command `toric`.
    std::string failure() const;

private:
    void open(State& state, Workspace& workspace);
    void open(ToricTask& task, Workspace& workspace);
    void open(Cases& cases, Workspace& workspace);
    void choose_moves(const State& state, Workspace& workspace);
    bool choose_for_curves(const State& state, Workspace& workspace);
    bool separate_large_cone(const State& state);
    bool end_on_curves(const State& state, Workspace& workspace);
    bool offer(Move::Kind kind, std::optional<std::vector<State>> parts);
    bool offer(Move::Kind kind, std::optional<State> rewritten);
    std::vector<State> apply(const Move& move, const State& state, Workspace& workspace) const;
    std::vector<State> apply_within_budget(Move& move, const State& state, Workspace& workspace) const;

    Task task_;
    Kind kind_ = Kind::inner;
    std::vector<Move> moves_;
    std::vector<State> parts_;  // the children of the moves that only rewrite or split
    std::optional<PlaneState> plane_;
    ToricStep step_;
};

}  // namespace topzeta::engine
