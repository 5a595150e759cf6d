#include "zeta/resolve/newton_map.hpp"

#include "poly/field_extension.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/change_variables.hpp"
#include "zeta/eliminate/extend_field.hpp"
#include "zeta/resolve/degenerate_faces.hpp"
#include "zeta/resolve/torus_quotient.hpp"

namespace topzeta::engine {
namespace {

// A variable z for which h = m z + r with a term m. The polynomials grow least if m is a constant.
std::optional<std::size_t> solvable_variable(const LaurentPolynomial& h) {
    std::optional<std::size_t> best;
    for (std::size_t z = h.variables(); z-- > 0;) {
        if (h.degree(z) != 1) continue;
        const LaurentPolynomial m = coefficient_of(h, z, 1);
        if (m.is_constant()) return z;
        if (m.is_term() && !best) best = z;
    }
    return best;
}

// The part where h = m z + r is larger than its terms, with h for z.
State where_terms_cancel(const State& state, const LaurentPolynomial& h, std::size_t z,
                         PolynomialCache& cache) {
    const LaurentPolynomial m = coefficient_of(h, z, 1);
    const LaurentPolynomial r = coefficient_of(h, z, 0);
    const LaurentPolynomial old_z =
        divide_exactly(LaurentPolynomial::variable(h.variables(), z) - r, m).value();
    State near = with_changed_variables(
        state, [&](const LaurentPolynomial& f) { return substitute(f, z, old_z); },
        monomial_quotient(Monomial(h.variables()), m.exponents(0)), cache);
    near.require_unit(m.coefficient(0));
    const std::size_t own = near.coordinate_of_variable[z];
    near.require(coordinate_form(own + 1, own) - near.valuation_of_monomial(r.exponents(0)), true);
    return near;
}

// The same for a polynomial in one monomial. Its roots are conjugate, so one stands for all.
State near_a_root(const State& state, const Factored& h, PolynomialCaches& caches) {
    const TorusQuotient line = plane_quotient({h}).value();
    const std::size_t z = line.variables[0];
    const LaurentPolynomial& g = line.curves[0];
    FieldExtension extension{state.field, 0, -g.coefficient(1) / g.coefficient(0)};
    if (g.degree(0) > 1) extension = adjoin_root(state.field, g);
    PolynomialCache& cache = caches.over(extension.field);
    State changed = with_changed_variables(
        state,
        [&](const LaurentPolynomial& f) {
            return line.in_new_variables(g.degree(0) > 1 ? embed(f, extension.image) : f);
        },
        line.jacobian(), cache);
    changed.prefactor.multiply(g.degree(0));
    changed.require_unit(g.coefficient(0));
    const std::size_t n = h->expanded.variables();
    return where_terms_cancel(
        changed, LaurentPolynomial::variable(n, z) - LaurentPolynomial::constant(n, extension.root), z,
        cache);
}

bool has_root_in_reach(const State& state, const Factored& h) {
    if (h->line.empty()) return false;
    const std::size_t k = h->occurring[0];
    const auto roots = static_cast<std::size_t>(h->degrees[k] / std::abs(h->line[k]));
    return roots == 1 || (state.topological && roots * degree(state.field) <= max_extension_degree);
}

}  // namespace

std::optional<std::vector<State>> split_by_newton_map(const State& state, PolynomialCaches& caches) {
    PolynomialCache& cache = caches.over(state.field);
    for (const Factored& h : degenerate_factors(state, cache)) {
        const std::optional<std::size_t> z = solvable_variable(h->expanded);
        if (!z && !has_root_in_reach(state, h)) continue;
        State far = state;
        for (const Number& c : h->expanded.coefficients()) far.require_integral(c);
        State near = z ? where_terms_cancel(far, h->expanded, *z, cache) : near_a_root(far, h, caches);
        const LinearForm of_h = far.value(h);
        far.cone.add_equation(of_h - far.valuation_of_monomial(h->expanded.exponents(0)));
        std::vector<State> parts;
        add_child(parts, std::move(near));
        add_child(parts, std::move(far));
        return parts;
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
