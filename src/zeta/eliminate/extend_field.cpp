#include "zeta/eliminate/extend_field.hpp"

#include "poly/factor.hpp"
#include "poly/field_extension.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/simplify_state.hpp"

namespace topzeta::engine {
namespace {

// If f is a term times g(monomial) for a primitive monomial, as a binary form is: that g.
std::optional<LaurentPolynomial> as_univariate(const FactoredPolynomial& f) {
    if (f.line.empty()) return std::nullopt;
    const std::size_t k = f.occurring.front();
    const Exponent lowest = f.expanded.exponents(f.size() - 1)[k];
    PolynomialBuilder g(1);
    for (std::size_t i = 0; i < f.size(); ++i)
        g.add(Monomial{(f.expanded.exponents(i)[k] - lowest) / f.line[k]}, f.expanded.coefficient(i));
    return g.build();
}

// If f is quadratic in some variable, and its discriminant is a constant c times a square: X^2 - c.
std::optional<LaurentPolynomial> by_discriminant(const FactoredPolynomial& f, const Field& field) {
    const auto x = static_cast<std::size_t>(std::ranges::find(f.degrees, 2) - f.degrees.begin());
    if (x == f.degrees.size()) return std::nullopt;
    const auto part = [&](Exponent power) { return coefficient_of(f.expanded, x, power); };
    const Factorisation discriminant = factor(part(1) * part(1) - part(2) * part(0) * 4, field);
    const bool is_square =
        std::ranges::all_of(discriminant.monomial, [](Exponent e) { return e % 2 == 0; }) &&
        std::ranges::all_of(discriminant.factors, [](const Factor& g) { return g.multiplicity % 2 == 0; });
    if (!is_square) return std::nullopt;
    return LaurentPolynomial::variable(1, 0, 2) - LaurentPolynomial::constant(1, discriminant.unit);
}

// An irreducible polynomial of least degree, a root of which makes a polynomial of the state factor.
std::optional<LaurentPolynomial> splitting_polynomial(const State& state) {
    std::optional<LaurentPolynomial> best;
    for (const Factored& prime : state.prime_polynomials()) {
        if (std::ranges::count(prime->degrees, 1) > 0) continue;  // then it is irreducible over every field
        auto g = as_univariate(*prime);
        if (!g) g = by_discriminant(*prime, state.field);
        if (g && g->degree(0) > 1 && (!best || g->degree(0) < best->degree(0))) best = std::move(g);
    }
    return best;
}

}  // namespace

std::optional<State> extend_field(const State& state, PolynomialCaches& caches) {
    const auto g = splitting_polynomial(state);
    if (!g || degree(state.field) * static_cast<std::size_t>(g->degree(0)) > max_extension_degree)
        return std::nullopt;
    const FieldExtension extension = adjoin_root(state.field, *g);
    PolynomialCache& cache = caches.over(extension.field);
    const auto lift = [&](Factored& f) { f = cache.factored(embed(f->expanded, extension.image)); };

    State larger = state;
    larger.field = extension.field;
    for (Condition& condition : larger.conditions) lift(condition.polynomial);
    for (Coordinate& coordinate : larger.coordinates) {
        if (!coordinate.is_index) lift(coordinate.polynomial);
    }
    for (std::size_t c = larger.coordinates.size(); c-- > 0;) {
        const Factored atom = larger.coordinates[c].polynomial;
        if (larger.is_atom(c) && !atom->is_prime) replace_atom(larger, c, atom);
    }
    return larger;
}

}  // namespace topzeta::engine
