#include "zeta/eliminate/halve.hpp"

namespace topzeta::engine {
namespace {

// Of the cuts v(term) >= bound, or >, that meet the cone, the one that holds least at an inner point. Where
// it holds, so do most of the others.
std::optional<Inequality> deepest_cut(const State& state, const Condition& condition, FormView inner_point) {
    std::optional<std::pair<Integer, Inequality>> best;
    const LaurentPolynomial& f = condition.polynomial->expanded;
    for (std::size_t i = 0; i < f.size(); ++i) {
        Inequality cut{state.valuation_of_monomial(f.exponents(i)) - condition.bound, condition.strict};
        Integer excess = dot(cut.form, inner_point);
        if (best && excess >= best->first) continue;
        if (state.cone.is_nonnegative(cut.form) || state.cone.is_nonnegative(-cut.form)) continue;
        best.emplace(std::move(excess), std::move(cut));
    }
    return best ? std::optional(best->second) : std::nullopt;
}

}  // namespace

std::optional<std::vector<State>> halve(const State& state) {
    std::vector<Condition> droppable = state.conditions;
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (state.is_atom(c))
            droppable.push_back({state.coordinates[c].polynomial, coordinate_form(c + 1, c), true});
    }
    std::ranges::stable_sort(droppable, std::greater(),
                             [](const Condition& condition) { return condition.polynomial->size(); });
    const LinearForm inner_point = state.cone.interior_point();
    for (const Condition& condition : droppable) {
        const std::optional<Inequality> cut = deepest_cut(state, condition, inner_point);
        if (!cut) continue;
        std::vector<State> halves(2, state);
        halves[0].require(cut->form, cut->strict);
        halves[1].require(-cut->form, !cut->strict);
        return halves;
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
