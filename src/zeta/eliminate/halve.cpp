#include "zeta/eliminate/halve.hpp"

namespace topzeta::engine {
namespace {

bool cuts(const State& state, const LinearForm& form) {
    return !state.cone.is_nonnegative(form) && !state.cone.is_nonnegative(-form);
}

// Between two balls that may each be the smallest. Their leading coefficients are valued.
std::optional<Inequality> cut_between_balls(State& state, const Roles& roles, PolynomialCache& cache) {
    std::vector<LinearForm> radii;
    for (const Condition& own : roles.own_balls) radii.push_back(own.bound);
    for (const std::size_t i : roles.balls) {
        const Condition ball = state.conditions[i];
        radii.push_back(ball.bound - state.value(cache.leading_coefficient(ball.polynomial, roles.variable)));
    }
    for (std::size_t i = radii.size(); i-- > 0;) {
        const LinearForm radius = radii[i];
        const auto place = radii.erase(radii.begin() + static_cast<std::ptrdiff_t>(i));
        const auto is_larger = [&](const LinearForm& other) {
            return state.cone.is_nonnegative(other - radius);
        };
        if (std::ranges::none_of(radii, is_larger)) radii.insert(place, radius);
    }
    if (radii.size() < 2) return std::nullopt;
    return Inequality{radii[0] - radii[1], false};
}

// Of the cuts v(term) >= bound, or >, that meet the cone, the one that holds least at an inner point. Where
// it holds, so do most of the others.
std::optional<Inequality> deepest_cut(const State& state, const Condition& condition, FormView inner_point) {
    std::optional<std::pair<Integer, Inequality>> best;
    const LaurentPolynomial& f = condition.polynomial->expanded;
    for (std::size_t i = 0; i < f.size(); ++i) {
        Inequality cut{state.valuation_of_term(f, i) - condition.bound, condition.strict};
        Integer excess = dot(cut.form, inner_point);
        if (best && excess >= best->first) continue;
        if (!cuts(state, cut.form)) continue;
        best.emplace(std::move(excess), std::move(cut));
    }
    return best ? std::optional(best->second) : std::nullopt;
}

std::optional<Inequality> cut_through_terms(const State& state) {
    std::vector<Condition> droppable = state.conditions;
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (state.is_atom(c))
            droppable.push_back({state.coordinates[c].polynomial, coordinate_form(c + 1, c), true});
    }
    std::ranges::stable_sort(droppable, std::greater(),
                             [](const Condition& condition) { return condition.polynomial->size(); });
    const LinearForm inner_point = state.cone.interior_point();
    for (const Condition& condition : droppable) {
        if (auto cut = deepest_cut(state, condition, inner_point)) return cut;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::vector<State>> halve(State state, const Roles* variable, PolynomialCache& cache) {
    std::optional<Inequality> cut =
        variable != nullptr ? cut_between_balls(state, *variable, cache) : std::nullopt;
    if (!cut) cut = cut_through_terms(state);
    if (!cut) return std::nullopt;
    std::vector<State> halves(2, state);
    halves[0].require(cut->form, cut->strict);
    halves[1].require(-cut->form, !cut->strict);
    return halves;
}

}  // namespace topzeta::engine
