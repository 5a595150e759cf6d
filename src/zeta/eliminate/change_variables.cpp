#include "zeta/eliminate/change_variables.hpp"

namespace topzeta::engine {

State with_changed_variables(const State& state, const Substitution& substitution, MonomialView jacobian,
                             PolynomialCache& cache) {
    State changed = state;
    changed.field = cache.field();
    changed.current = State::none;

    // All the old atoms step down before the new ones are valued, since a new one may look like an old one.
    std::vector<std::size_t> old_atoms;
    for (std::size_t c = state.coordinates.size(); c-- > 0;) {
        if (!state.is_atom(c)) continue;
        old_atoms.push_back(c);
        changed.make_index(c);
    }
    const std::size_t n = state.coordinate_of_variable.size();
    for (std::size_t x = 0; x < n; ++x) {
        if (state.coordinate_of_variable[x] != State::none)
            changed.value(cache.factored(LaurentPolynomial::variable(n, x)));
    }
    add_multiple(changed.weight.constant, 1, changed.valuation_of_monomial(jacobian));

    // The image as a polynomial, and the valuation of the monomial that is split off.
    const auto image_of = [&](const Factored& f) {
        const LaurentPolynomial image = substitution(f->expanded);
        const Monomial content = image.monomial_content();
        return std::pair(cache.factored(image.times_term(monomial_quotient(Monomial(n), content))),
                         changed.valuation_of_monomial(content));
    };
    for (Condition& condition : changed.conditions) {
        auto [polynomial, of_monomial] = image_of(condition.polynomial);
        condition.polynomial = std::move(polynomial);
        add_multiple(condition.bound, -1, of_monomial);
    }
    for (const std::size_t c : old_atoms) {
        const auto [polynomial, of_monomial] = image_of(state.coordinates[c].polynomial);
        changed.substitute(c, changed.value(polynomial) + of_monomial);
    }
    return changed;
}

}  // namespace topzeta::engine
