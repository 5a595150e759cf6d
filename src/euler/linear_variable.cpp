#include "euler/linear_variable.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Beyond this many new terms, a Gröbner basis of the system as it stands is the better prospect.
constexpr std::uint64_t largest_growth = 4096;

// The number of monomials of this degree in `terms` unknowns, which bounds the terms of a power. It stops
// once it exceeds largest_growth.
std::uint64_t power_terms(std::uint64_t terms, std::uint64_t degree) {
    std::uint64_t count = 1;
    for (std::uint64_t i = 1; i <= degree && terms > 1 && count <= largest_growth; ++i) {
        count = count * (terms - 1 + i) / i;
    }
    return std::min(count, largest_growth + 2);
}

std::uint64_t growth_of(const TorusVariety& variety, const LinearVariable& choice) {
    std::uint64_t growth = 0;
    for (std::size_t j = 0; j < variety.equations.size(); ++j) {
        const LaurentPolynomial& g = variety.equations[j];
        const Exponent degree = j == choice.equation ? 0 : g.degree(choice.variable);
        spend(1 + g.size());
        for (std::size_t t = 0; t < g.size() && degree > 0; ++t) {
            const Exponent e = g.exponents(t)[choice.variable];
            growth += power_terms(choice.a_terms, degree - e) * power_terms(choice.b_terms, e) - 1;
        }
    }
    return growth;
}

LaurentPolynomial without_factor(LaurentPolynomial f, const LaurentPolynomial& factor) {
    while (!factor.is_term() && f.size() > 1) {
        std::optional<LaurentPolynomial> quotient = divide_exactly(f, factor);
        // An integral quotient makes this an identity modulo every prime.
        const auto is_integer = [](const Number& c) { return c.is_rational() && c.rational().is_integer(); };
        if (!quotient || !std::ranges::all_of(quotient->coefficients(), is_integer)) break;
        f = std::move(*quotient);
    }
    return f;
}

}  // namespace

std::vector<LinearVariable> linear_variables(const TorusVariety& variety) {
    std::vector<LinearVariable> choices;
    for (std::size_t i = 0; i < variety.equations.size(); ++i) {
        const LaurentPolynomial& f = variety.equations[i];
        for (std::size_t k = 0; k < variety.variables; ++k) {
            if (f.degree(k) != 1) continue;
            LinearVariable choice{i, k};
            for (std::size_t t = 0; t < f.size(); ++t)
                ++(f.exponents(t)[k] == 1 ? choice.a_terms : choice.b_terms);
            choice.growth = growth_of(variety, choice);
            if (choice.growth <= largest_growth) choices.push_back(choice);
        }
    }
    std::ranges::stable_sort(choices, {}, [](const LinearVariable& choice) {
        return std::tuple(choice.growth, !choice.has_term_coefficient(), choice.a_terms + choice.b_terms);
    });
    return choices;
}

LaurentPolynomial without_monomial_factor(const LaurentPolynomial& f) {
    return f.times_term(monomial_quotient(Monomial(f.variables()), f.monomial_content()));
}

LaurentPolynomial at_root(const LaurentPolynomial& g, std::size_t variable, const LaurentPolynomial& a,
                          const LaurentPolynomial& b) {
    if (!g.involves(variable)) return g;
    const Exponent degree = g.degree(variable);
    std::vector<Exponent> powers;
    for (std::size_t t = 0; t < g.size(); ++t) powers.push_back(g.exponents(t)[variable]);
    std::ranges::sort(powers);
    powers.erase(std::unique(powers.begin(), powers.end()), powers.end());
    LaurentPolynomial result(g.variables());
    for (const Exponent e : powers)
        result += coefficient_of(g, variable, e) * pow(-b, e) * pow(a, degree - e);
    return without_monomial_factor(without_factor(without_factor(std::move(result), a), b));
}

}  // namespace topzeta::engine
