#include "zeta/eliminate/defects.hpp"

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

Defect defect_of(const State& state, const Kernel& kernel, std::size_t row, std::size_t column,
                 PolynomialCache& cache) {
    spend(20);
    const Factored& entry = kernel.entries(row, column);
    Defect defect{row, column, kernel.row_bounds[row] + kernel.column_bounds[column], nullptr, entry->unit};
    if (state.knows_constants())
        add_multiple(defect.form, -1, state.valuation_of_constant(std::exchange(defect.unit, 1)));
    defect.form.resize(state.coordinates.size());
    for_each_prime(entry, [&](const Factored& prime, unsigned multiplicity) {
        if (const std::size_t atom = state.find_atom(prime); atom != State::none) {
            defect.form[atom] -= multiplicity;
        } else if (!defect.rest && multiplicity == 1) {
            defect.rest = prime;
        } else {
            const LaurentPolynomial power = pow(prime->expanded, multiplicity);
            defect.rest = cache.factored(defect.rest ? defect.rest->expanded * power : power);
        }
    });
    return defect;
}

std::vector<Defect> defects_of(const State& state, const Kernel& kernel, PolynomialCache& cache) {
    std::vector<Defect> defects;
    for (std::size_t i = 0; i < kernel.entries.rows(); ++i) {
        for (std::size_t j = kernel.is_alternating ? i + 1 : 0; j < kernel.entries.columns(); ++j) {
            if (kernel.entries(i, j)) defects.push_back(defect_of(state, kernel, i, j, cache));
        }
    }
    return defects;
}

bool is_outdone(State& state, const Defect& defect, std::span<const Defect* const> rivals) {
    LinearForm difference;
    const auto is_below = [&](const LinearForm& form, const Defect* rival) {
        difference.assign(state.coordinates.size(), 0);
        if (rival != nullptr) add_multiple(difference, 1, rival->form);
        add_multiple(difference, -1, form);
        if (!is_zero(difference) && !state.cone.is_nonnegative(difference)) return false;
        if (rival != nullptr) state.require_unit(rival->unit);
        return true;
    };
    const auto is_below_an_exact_one = [&](const LinearForm& form) {
        const auto beats = [&](const Defect* rival) { return !rival->rest && is_below(form, rival); };
        return std::ranges::any_of(rivals, beats) || is_below(form, nullptr);
    };
    const auto has_the_same_rest = [&](const Defect* rival) {
        return rival->rest && same(rival->rest, defect.rest) && is_below(defect.form, rival);
    };
    const auto bounds_the_rest = [&](const Condition& condition) {
        return same(condition.polynomial, defect.rest) &&
               is_below_an_exact_one(defect.form - condition.bound);
    };
    const auto holds_for_each_term = [&] {
        const LaurentPolynomial& f = defect.rest->expanded;
        for (std::size_t i = 0; i < f.size(); ++i) {
            if (!is_below_an_exact_one(defect.form - state.valuation_of_term(f, i))) return false;
        }
        if (state.knows_constants()) return true;
        for (const Number& c : f.coefficients()) state.require_integral(c);
        return true;
    };
    const bool holds = !defect.rest ? is_below_an_exact_one(defect.form)
                                    : std::ranges::any_of(rivals, has_the_same_rest) ||
                                          std::ranges::any_of(state.conditions, bounds_the_rest) ||
                                          holds_for_each_term();
    if (holds) state.require_integral(defect.unit);
    return holds;
}

}  // namespace topzeta::engine
