#include "zeta/search/node.hpp"

#include <unordered_set>

#include "arith/valuation.hpp"
#include "base/control.hpp"
#include "euler/count_arithmetic.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/binomials.hpp"
#include "zeta/eliminate/constant_roots.hpp"
#include "zeta/eliminate/extend_field.hpp"
#include "zeta/eliminate/halve.hpp"
#include "zeta/eliminate/hensel.hpp"
#include "zeta/eliminate/least_terms.hpp"
#include "zeta/eliminate/pencil.hpp"
#include "zeta/eliminate/pivot.hpp"
#include "zeta/eliminate/rescale.hpp"
#include "zeta/eliminate/residue_classes.hpp"
#include "zeta/eliminate/shear.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/eliminate/syzygies.hpp"
#include "zeta/eliminate/variable_order.hpp"
#include "zeta/integral/describe.hpp"
#include "zeta/integral/forecast.hpp"
#include "zeta/integral/step_budget.hpp"
#include "zeta/resolve/newton_map.hpp"

namespace topzeta::engine {
namespace {

// Backing up tries so many variables at one node.
constexpr std::size_t variables_tried = 3;

// A step on a cone costs about the square of the number of its rays. From these sizes on, it pays to split
// the cone first, although the parts then repeat some steps.
constexpr std::size_t rays_for_pencil = 100;
constexpr std::size_t rays_for_least_terms = 150;

// The inequalities after a block can lead through cones with thousands of rays, unless it is split on the
// way.
constexpr std::size_t rays_for_early_split = 400;

// With more variables a shear changes which of them form a block, for better or for worse. So only the first
// order of the plain starts takes it.
constexpr std::size_t few_variables = 9;

// Below this forecast, trying a shear costs more than it saves.
constexpr double least_work_for_shear = 2e5;

// Likewise for syzygies. A search takes about a tenth of this.
constexpr double least_work_for_syzygies = 1e6;

// In more than two variables Newton maps need not end, and each lengthens the polynomials.
constexpr unsigned most_newton_maps_on_a_branch = 12;

// With more indices, as for the lattices of an algebra, a Newton map is the last resort: taken early, it
// leaves pieces that hold up the paper's steps.
constexpr std::size_t few_indices = 2;

// From this prime on, a piece is first thought to have good reduction. Then the paper's steps count its
// points without visiting each residue class.
constexpr int least_likely_good_prime = 7;

// Many times what any answered case needs. It keeps the recursion within the stack.
constexpr unsigned max_task_depth = 500;

constexpr const char* too_large_for_a_step = "a state is too large for one step";

// Whether the terms that the parts do not share with the whole or with each other fit into the budget.
bool are_worth_storing(const std::vector<State>& parts, const State& whole) {
    std::uint64_t terms = 0;
    for (const State& part : parts) {
        for (const Condition& condition : part.conditions) terms += condition.polynomial->size();
    }
    if (terms * work_of_a_stored_term <= step_work) return true;
    std::unordered_set<std::uint64_t> known;
    for (const Condition& condition : whole.conditions) known.insert(condition.polynomial->hash);
    terms = 0;
    for (const State& part : parts) {
        for (const Condition& condition : part.conditions)
            terms += known.insert(condition.polynomial->hash).second ? condition.polynomial->size() : 0;
    }
    return terms * work_of_a_stored_term <= step_work;
}

LaurentPolynomial as_polynomial_in_q(const Prefactor& prefactor) {
    return LaurentPolynomial::variable(1, 0, prefactor.power) * prefactor.multiplicity;
}

// For a local function, a shear would bring constants that are further bad primes.
bool wants_shear(const State& state) {
    const bool keeps_blocks = state.other_order || state.by_rows;
    return state.topological && !state.has_current() &&
           (!keeps_blocks || state.variable_count() <= few_variables) &&
           forecast(state) >= least_work_for_shear;
}

bool has_linear_variable(const State& state) {
    for (std::size_t x = 0; x < state.coordinate_of_variable.size(); ++x) {
        if (state.coordinate_of_variable[x] != State::none && roles_of(state, x)) return true;
    }
    return false;
}

// Halfway through a variable, and on plane curves, they seldom pay.
bool wants_syzygies(const State& state) {
    return state.topological && state.variable_count() > 2 && !state.has_current() &&
           (forecast(state) >= least_work_for_syzygies || !has_linear_variable(state)) &&
           !lies_on_plane_curves(state.prime_polynomials());
}

// False if the state adds nothing.
bool simplify_by_syzygies(State& state, PolynomialCache& cache) {
    const StepAllowance allowance;
    while (allowance.left() > 0 && wants_syzygies(state) && shorten_by_syzygies(state, cache)) {
        if (!simplify_state(state, cache)) return false;
    }
    return true;
}

// Where the linear rules apply, rule 7 is shorter only than the tree of several centres.
std::optional<std::size_t> variable_with_constant_roots(const State& state) {
    for (std::size_t x = 0; x < state.coordinate_of_variable.size(); ++x) {
        if (state.coordinate_of_variable[x] == State::none || !has_constant_roots(state, x)) continue;
        const auto roles = roles_of(state, x);
        if (!roles || roles->centres.size() > 1) return x;
    }
    return std::nullopt;
}

}  // namespace

Node::Node(Task task, Workspace& workspace) : task_(std::move(task)) {
    spend(100);
    if (task_.depth > max_task_depth)
        throw GaveUp("a branch is more than " + std::to_string(max_task_depth) + " steps deep");
    std::visit([&](auto& integral) { open(integral, workspace); }, task_.integral);
    if (is_spoilt_by(prefactor().bad_primes)) kind_ = Kind::failed;
    if (task_.retries == 0 && moves_.size() > 1) moves_.resize(1);
}

void Node::open(State& state, Workspace& workspace) {
    PolynomialCache& cache = workspace.polynomials.over(state.field);
    const bool may_separate = state.topological && state.kernels.empty() && !task_.by_the_paper;
    bool remains = simplify_state(state, cache, may_separate ? rays_for_early_split : SIZE_MAX);
    if (remains && has_waiting_inequality(state)) {
        if (separate_large_cone(state)) return;
        remains = simplify_state(state, cache);
    }
    if (remains && !task_.by_the_paper) remains = simplify_by_syzygies(state, cache);
    if (!remains) {
        kind_ = Kind::nothing;
    } else if (state.is_leaf()) {
        kind_ = Kind::end;
    } else if (!state.kernels.empty()) {
        moves_.push_back({Move::Kind::pivot});
    } else if (task_.by_the_paper) {
        moves_.push_back({Move::Kind::hand_over});
    } else {
        const auto choose = [&] {
            moves_.clear();
            choose_moves(state, workspace);
            return true;
        };
        if (within_budget(step_work, choose)) return;
        if (auto halves = halve(state, nullptr, cache)) {
            parts_ = std::move(*halves);
            moves_ = {{Move::Kind::halve}};
        } else if (!within_budget(last_resort_work, choose)) {
            throw GaveUp(too_large_for_a_step);
        }
    }
}

void Node::open(Cases& /*cases*/, Workspace& /*workspace*/) { moves_.push_back({Move::Kind::cases}); }

void Node::choose_moves(const State& state, Workspace& workspace) {
    using enum Move::Kind;
    // Locally elimination comes first, as it needs fewer constants to be units.
    // At a fixed prime residue classes take the place of curves, as they do not need good reduction.
    const bool splits_residues = state.knows_constants() && state.residue_splits > 0;
    PolynomialCache& cache = workspace.polynomials.over(state.field);
    if (wants_shear(state) && offer(shear, with_binomial_as_variable(state, cache))) return;
    if (state.topological && choose_for_curves(state, workspace)) return;
    if (const auto x = variable_with_constant_roots(state)) {
        moves_.push_back({constant_roots});
        moves_[0].roles.variable = *x;
        return;
    }
    if (separate_large_cone(state)) return;

    for (Roles& roles : variable_order(state, cache, task_.retries > 0 ? variables_tried : 1))
        moves_.push_back({eliminate, std::move(roles)});
    if (!moves_.empty() || (!state.topological && !splits_residues && end_on_curves(state, workspace)))
        return;

    const bool is_rewritten = offer(rescale, rescale_variables(state, cache)) ||
                              offer(separate, with_irreducible_conditions(state)) ||
                              offer(hensel, linearised_by_hensel(state, cache)) ||
                              offer(rescale, shear_and_rescale(state, cache)) ||
                              offer(separate, split_by_terms_of_nonlinear_prime(state));
    const bool has_few_indices = state.index_count() <= few_indices && !splits_residues;
    const auto offer_newton_map = [&] {
        return task_.newton_maps < most_newton_maps_on_a_branch &&
               offer(newton_map, split_by_newton_map(state, workspace.polynomials));
    };
    const bool has_move =
        is_rewritten || (has_few_indices && offer_newton_map()) ||
        (state.topological && offer(extend_field, engine::extend_field(state, workspace.polynomials)));
    moves_.push_back({hand_over});
    if (!has_move && has_residue_classes(state)) {
        const bool may_be_good = state.prefactor.prime >= least_likely_good_prime && task_.retries > 0 &&
                                 state.residue_splits == residue_splits_per_branch;
        moves_.insert(may_be_good ? moves_.end() : moves_.begin(), {residue_classes});
    } else if (!has_move && !has_few_indices && task_.retries > 0) {
        offer_newton_map();
    }
}

// False unless the state is one on plane curves.
bool Node::choose_for_curves(const State& state, Workspace& workspace) {
    if (state.index_count() > few_indices) {
        if (!lies_on_plane_curves(state.prime_polynomials())) return false;
        if (auto roles = variable_with_few_branches(state)) {
            moves_.push_back({Move::Kind::eliminate, std::move(*roles)});
            return true;
        }
        if (separate_large_cone(state)) return true;
    }
    return end_on_curves(state, workspace);
}

bool Node::separate_large_cone(const State& state) {
    const std::size_t rays = state.cone.rays().rows();
    return (rays >= rays_for_pencil && offer(Move::Kind::separate, split_by_pencil(state, 1))) ||
           (rays >= rays_for_least_terms && offer(Move::Kind::separate, split_by_terms_of_atom(state)));
}

bool Node::end_on_curves(const State& state, Workspace& workspace) {
    plane_ = PlaneState::of(state, workspace);
    if (plane_) kind_ = Kind::end;
    return plane_.has_value();
}

bool Node::offer(Move::Kind kind, std::optional<std::vector<State>> parts) {
    if (!parts) return false;
    parts_ = std::move(*parts);
    moves_.push_back({kind});
    return true;
}

bool Node::offer(Move::Kind kind, std::optional<State> rewritten) {
    return rewritten && offer(kind, std::vector{std::move(*rewritten)});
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

std::vector<State> Node::apply(const Move& move, const State& state, Workspace& workspace) const {
    PolynomialCache& cache = workspace.polynomials.over(state.field);
    if (move.kind == Move::Kind::pivot) return split_by_pivot(state, cache);
    if (move.kind == Move::Kind::eliminate) return linear_step(state, move.roles, cache);
    if (move.kind == Move::Kind::constant_roots)
        return integrate_over_constant_roots(state, move.roles.variable, cache);
    if (move.kind == Move::Kind::residue_classes) return split_into_residue_classes(state, cache);
    return parts_;
}

std::vector<State> Node::apply_within_budget(Move& move, const State& state, Workspace& workspace) const {
    const auto attempt = [&] { return apply(move, state, workspace); };
    const auto affordable_parts = [&] {
        auto made = within_budget(step_work, attempt);
        return made && are_worth_storing(*made, state) ? std::move(made) : std::nullopt;
    };
    auto parts = affordable_parts();
    if (!parts && !move.roles.companions.empty()) {
        move.roles.companions.clear();
        parts = affordable_parts();
    }
    if (!parts && (parts = halve(state, move.kind == Move::Kind::eliminate ? &move.roles : nullptr,
                                 workspace.polynomials.over(state.field))))
        move = {Move::Kind::halve};
    if (!parts) parts = within_budget(last_resort_work, attempt);
    if (!parts) throw GaveUp(too_large_for_a_step);
    return std::move(*parts);
}

std::vector<Task> Node::children(std::size_t move, Workspace& workspace) {
    if (const auto* cases = std::get_if<Cases>(&task_.integral)) return cases->parts;
    const bool resume = moves_.at(move).resume;
    std::vector<Task> tasks;
    const auto add = [&](auto integral) -> Task& {
        return tasks.emplace_back(Task{
            std::move(integral), task_.topological, task_.resumptions, task_.retries - (move == 0 ? 0 : 1),
            task_.reduction_depth, task_.depth + 1, task_.by_the_paper,
            task_.newton_maps + (moves_[move].kind == Move::Kind::newton_map ? 1 : 0)});
    };
    if (const auto* state = std::get_if<State>(&task_.integral)) {
        if (moves_[move].kind == Move::Kind::hand_over) {
            std::get<ToricTask>(add(as_toric_task(*state)).integral).integral.datum.depth =
                task_.reduction_depth;
        } else {
            std::vector<State> states = apply_within_budget(moves_[move], *state, workspace);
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
    static const Prefactor one;
    if (const auto* state = std::get_if<State>(&task_.integral)) return state->prefactor;
    const auto* toric = std::get_if<ToricTask>(&task_.integral);
    return toric != nullptr ? toric->prefactor : one;
}

void Node::topological_pieces(Workspace& workspace, const std::function<void(const TopologicalPiece&)>& emit,
                              const EulerObserver& observer) const {
    if (const auto* state = std::get_if<State>(&task_.integral)) {
        if (!plane_) return emit({state->cone, state->weight, prefactor().multiplicity});
        BadPrimes none;
        return plane_->for_each_leaf(*state, none, [&](LocalPiece leaf) {
            emit({std::move(leaf.cone), std::move(leaf.weight),
                  euler_characteristic_of(leaf.count) * prefactor().multiplicity});
        });
    }
    const ToricIntegral& integral = std::get<ToricTask>(task_.integral).integral;
    const auto signed_emit = [&](TopologicalPiece piece) {
        piece.multiplicity *= prefactor().multiplicity;
        emit(piece);
    };
    evaluate_topologically(integral.datum, integral.weight, workspace.geometry, signed_emit, observer);
}

void Node::local_pieces(Workspace& workspace, BadPrimes& bad_primes,
                        const std::function<void(const LocalPiece&)>& emit) const {
    const LaurentPolynomial factor = as_polynomial_in_q(prefactor());
    const auto scaled_emit = [&](LocalPiece piece) {
        piece.count.uniform *= factor;
        for (auto& [variety, coefficient] : piece.count.named) coefficient *= factor;
        emit(piece);
    };
    if (const auto* state = std::get_if<State>(&task_.integral)) {
        if (plane_) return plane_->for_each_leaf(*state, bad_primes, scaled_emit);
        const LaurentPolynomial sphere =
            LaurentPolynomial::constant(1, 1) - LaurentPolynomial::variable(1, 0, -1);
        return emit({state->cone,
                     state->weight,
                     {factor * pow(sphere, static_cast<unsigned>(state->index_count())), {}}});
    }
    const ToricIntegral& integral = std::get<ToricTask>(task_.integral).integral;
    evaluate_locally(integral.datum, integral.weight, workspace.geometry, bad_primes, scaled_emit);
}

bool Node::is_spoilt_by(const BadPrimes& bad_primes) const {
    return !prefactor().prime.is_zero() && !holds_at(bad_primes, prefactor().prime);
}

std::string Node::failure() const {
    const std::string prime = prefactor().prime.to_string();
    const auto* toric = std::get_if<ToricTask>(&task_.integral);
    if (toric == nullptr) return "a step needs a constant to be a unit at " + prime + ", and it is none";
    const auto& [datum, weight, names] = toric->integral;
    std::string text =
        (step_.reason.empty() ? "a nonlinear piece has bad reduction at " + prime : step_.reason) +
        ". The piece is:\n" + describe(datum, names);
    if (!prefactor().prime.is_zero())
        text += "# " + to_string(weight.slopes.back(), variable_names(datum, names)) +
                " has the valuation of " + prime + '\n';
    if (step_.reason.empty()) return text;
    for (const std::size_t culprit : step_.culprits)
        text += "# condition " + std::to_string(culprit + 1) + " is at fault\n";
    return text;
}

}  // namespace topzeta::engine
