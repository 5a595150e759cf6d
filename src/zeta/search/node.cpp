#include "zeta/search/node.hpp"

#include "base/control.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/extend_field.hpp"
#include "zeta/eliminate/rescale.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/eliminate/variable_order.hpp"
#include "zeta/search/estimate.hpp"
#include "zeta/toric/describe.hpp"

namespace topzeta::engine {
namespace {

// Looking ahead and backing up try so many variables at one node.
constexpr std::size_t variables_tried = 3;

// Many times what any answered case needs. It keeps the recursion within the stack.
constexpr unsigned max_task_depth = 500;

LaurentPolynomial as_polynomial_in_q(const Prefactor& prefactor) {
    return LaurentPolynomial::variable(1, 0, prefactor.power) * prefactor.sign;
}

}  // namespace

Node::Node(Task task, Workspace& workspace) : task_(std::move(task)) {
    spend(100);
    if (task_.depth > max_task_depth)
        throw GaveUp("a branch is more than " + std::to_string(max_task_depth) + " steps deep");
    std::visit([&](auto& integral) { open(integral, workspace); }, task_.integral);
    if (task_.retries == 0 && moves_.size() > 1) moves_.resize(1);
}

void Node::open(State& state, Workspace& workspace) {
    PolynomialCache& cache = workspace.polynomials.over(state.field);
    if (!simplify_state(state, cache)) {
        kind_ = Kind::nothing;
    } else if (state.is_leaf()) {
        kind_ = Kind::end;
    } else {
        const std::size_t wanted = task_.retries > 0 || deserves_look_ahead() ? variables_tried : 1;
        for (Roles& roles : variable_order(state, cache, wanted))
            moves_.push_back({Move::Kind::eliminate, std::move(roles)});
        if (moves_.size() > 1 && deserves_look_ahead()) look_ahead(workspace);
        if (!moves_.empty()) return;
        rewritten_ = rescale_variables(state, cache);
        const bool is_rescaled = rewritten_.has_value();
        if (!is_rescaled && state.topological) rewritten_ = extend_field(state, workspace.polynomials);
        if (rewritten_) moves_.push_back({is_rescaled ? Move::Kind::rescale : Move::Kind::extend_field});
        moves_.push_back({Move::Kind::hand_over});
    }
}

void Node::open(ToricTask& task, Workspace& workspace) {
    BadPrimes* bad_primes = task_.topological ? nullptr : &task.prefactor.bad_primes;
    step_ = toric_step(std::move(task.integral.datum), workspace.geometry, bad_primes);
    task.integral.datum = std::move(step_.simple);
    switch (step_.kind) {
        case ToricStep::Kind::empty:
            kind_ = Kind::nothing;
            break;
        case ToricStep::Kind::regular:
            kind_ = Kind::end;
            break;
        case ToricStep::Kind::failed:
            kind_ = Kind::failed;
            break;
        case ToricStep::Kind::balanced:
        case ToricStep::Kind::reduced:
            const auto kind =
                step_.kind == ToricStep::Kind::balanced ? Move::Kind::balance : Move::Kind::reduce;
            if (task_.resumptions > 0) moves_.push_back({kind, {}, true});
            moves_.push_back({kind, {}, false});
    }
}

std::vector<Task> Node::children(std::size_t move, Workspace& workspace) const {
    std::vector<Task> tasks = apply(moves_.at(move), workspace);
    for (Task& child : tasks) child.retries -= move == 0 ? 0 : 1;
    if (task_.expected_work > 0) share_expected_work(tasks, task_.expected_work);
    return tasks;
}

std::vector<Task> Node::apply(const Move& move, Workspace& workspace) const {
    const auto& [kind, roles, resume] = move;
    std::vector<Task> tasks;
    const auto add = [&](auto integral) -> Task& {
        return tasks.emplace_back(Task{std::move(integral), task_.topological, task_.resumptions,
                                       task_.retries, task_.reduction_depth, task_.depth + 1});
    };
    if (const auto* state = std::get_if<State>(&task_.integral)) {
        if (kind == Move::Kind::rescale || kind == Move::Kind::extend_field) {
            add(rewritten_.value());
        } else if (kind == Move::Kind::hand_over) {
            std::get<ToricTask>(add(as_toric_task(*state)).integral).integral.datum.depth =
                task_.reduction_depth;
        } else {
            std::vector<State> states = linear_step(*state, roles, workspace.polynomials.over(state->field));
            tasks.reserve(states.size());
            for (State& child : states) add(std::move(child));
        }
        return tasks;
    }
    const auto& [integral, factor] = std::get<ToricTask>(task_.integral);
    for (const ToricDatum& datum : step_.children) {
        ToricTask part{{datum, integral.weight, integral.names}, factor};
        Task& child =
            resume ? add(as_state(part, task_.topological, workspace.polynomials)) : add(std::move(part));
        child.resumptions = resume ? task_.resumptions - 1 : 0;
        child.reduction_depth = datum.depth;
    }
    return tasks;
}

const Prefactor& Node::prefactor() const {
    return std::visit([](const auto& integral) -> const Prefactor& { return integral.prefactor; },
                      task_.integral);
}

void Node::topological_pieces(Workspace& workspace, const std::function<void(const TopologicalPiece&)>& emit,
                              const EulerObserver& observer) const {
    if (const auto* state = std::get_if<State>(&task_.integral))
        return emit({state->cone, state->weight, prefactor().sign});
    const ToricIntegral& integral = std::get<ToricTask>(task_.integral).integral;
    const auto signed_emit = [&](TopologicalPiece piece) {
        piece.multiplicity *= prefactor().sign;
        emit(piece);
    };
    evaluate_topologically(integral.datum, integral.weight, workspace.geometry, signed_emit, observer);
}

void Node::local_pieces(Workspace& workspace, BadPrimes& bad_primes,
                        const std::function<void(const LocalPiece&)>& emit) const {
    const LaurentPolynomial factor = as_polynomial_in_q(prefactor());
    if (const auto* state = std::get_if<State>(&task_.integral)) {
        const LaurentPolynomial sphere =
            LaurentPolynomial::constant(1, 1) - LaurentPolynomial::variable(1, 0, -1);
        return emit({state->cone,
                     state->weight,
                     {factor * pow(sphere, static_cast<unsigned>(state->index_count())), {}}});
    }
    const ToricIntegral& integral = std::get<ToricTask>(task_.integral).integral;
    evaluate_locally(integral.datum, integral.weight, workspace.geometry, bad_primes, [&](LocalPiece piece) {
        piece.count.uniform *= factor;
        for (auto& [variety, coefficient] : piece.count.named) coefficient *= factor;
        emit(piece);
    });
}

std::string Node::failure() const {
    const ToricIntegral& integral = std::get<ToricTask>(task_.integral).integral;
    std::string text = step_.reason + ". The piece is:\n" + describe(integral.datum, integral.names);
    for (const std::size_t culprit : step_.culprits)
        text += "# condition " + std::to_string(culprit + 1) + " is at fault\n";
    return text;
}

}  // namespace topzeta::engine
