#include "euler/decomposition.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "euler/exponent_lattice.hpp"
#include "euler/linear_variable.hpp"
#include "euler/open_system.hpp"
#include "euler/simplification.hpp"
#include "groebner/ideal.hpp"
#include "poly/factor.hpp"
#include "poly/gcd.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// The work granted to a saturation, roughly a tenth of a second: a longer one rarely shortens anything.
constexpr std::uint64_t saturation_budget = 10'000'000;

Decomposition just(TorusVariety variety) { return {{1, {std::move(variety)}}}; }

TorusVariety with_equations(TorusVariety variety, std::initializer_list<LaurentPolynomial> more) {
    variety.equations.insert(variety.equations.end(), more);
    return variety;
}

TorusVariety without_equation(TorusVariety variety, std::size_t equation) {
    variety.equations.erase(variety.equations.begin() + static_cast<std::ptrdiff_t>(equation));
    return variety;
}

// Either a and b are nonzero, and x = -b / a, or both vanish, and only the other equations G bind x. With R
// for G at that root, [a x + b, G] = [R] - [R, a] - [R, b] + [R, a, b] + [G, a, b], the last with x.
Decomposition solve_for(const TorusVariety& variety, const LinearVariable& choice) {
    const LaurentPolynomial a = coefficient_of(variety.equations[choice.equation], choice.variable, 1);
    const LaurentPolynomial b = coefficient_of(variety.equations[choice.equation], choice.variable, 0);
    const TorusVariety others = without_equation(variety, choice.equation);
    std::vector<std::size_t> place(variety.variables);
    std::iota(place.begin(), place.end(), 0);
    place.back() = choice.variable;
    const auto lowered = [&](const LaurentPolynomial& f) {
        return rename_variables(f, variety.variables - 1, place);
    };
    TorusVariety rest{variety.variables - 1, {}};
    for (const LaurentPolynomial& g : others.equations) {
        rest.equations.push_back(lowered(at_root(g, choice.variable, a, b)));
    }
    return {{1, {rest}},
            {-1, {with_equations(rest, {lowered(a)})}},
            {-1, {with_equations(rest, {lowered(b)})}},
            {1, {with_equations(rest, {lowered(a), lowered(b)})}},
            {1, {with_equations(others, {a, b})}}};
}

// [g h, G] = [g, G] + [h, G] - [g, h, G], and repeated factors count once.
std::optional<Decomposition> split_product(const TorusVariety& variety, const Field& field,
                                           BadPrimes& bad_primes) {
    for (std::size_t i = 0; i < variety.equations.size(); ++i) {
        const Factorisation product = factor(variety.equations[i], field);
        if (product.factors.size() == 1 && product.factors[0].multiplicity == 1) continue;
        bad_primes.require_unit(product.unit);
        for (const Factor& part : product.factors) {
            for (const Number& c : part.polynomial.coefficients()) bad_primes.require_integral(c);
        }
        const LaurentPolynomial& g = product.factors[0].polynomial;
        LaurentPolynomial h = LaurentPolynomial::constant(variety.variables, 1);
        for (std::size_t k = 1; k < product.factors.size(); ++k) h *= product.factors[k].polynomial;
        const TorusVariety others = without_equation(variety, i);
        return Decomposition{{1, {with_equations(others, {g})}},
                             {1, {with_equations(others, {h})}},
                             {-1, {with_equations(others, {g, h})}}};
    }
    return std::nullopt;
}

std::optional<Decomposition> solve_in_other_coordinates(const TorusVariety& variety) {
    for (std::size_t i = 0; i < variety.equations.size(); ++i) {
        const std::optional<TorusVariety> changed = with_linear_variable(variety, i);
        if (!changed) continue;
        const std::vector<LinearVariable> choices = linear_variables(*changed);
        if (!choices.empty()) return solve_for(*changed, choices[0]);
    }
    return std::nullopt;
}

std::size_t count_terms(const TorusVariety& variety) {
    std::size_t terms = 0;
    for (const LaurentPolynomial& f : variety.equations) terms += f.size();
    return terms;
}

// A Gröbner basis shows whether the variety is empty or finite, and may be shorter than the equations.
std::optional<Decomposition> by_saturation(const TorusVariety& variety, BadPrimes& bad_primes) {
    if (!has_solution({variety, {}}, &bad_primes)) return Decomposition();
    bad_primes = BadPrimes();
    const GroebnerBasis basis = saturate(variety.equations, product_of_variables(variety), &bad_primes);
    const TorusVariety saturated{variety.variables, basis.polynomials};
    if (saturated.equations.size() < variety.equations.size()) return just(saturated);
    if (quotient_dimension(basis, variety.variables))
        return roots_of_primitive_element(saturated, bad_primes);
    if (count_terms(saturated) < count_terms(variety)) return just(saturated);
    return std::nullopt;
}

}  // namespace

std::optional<Decomposition> decompose(const TorusVariety& variety, const Field& field,
                                       BadPrimes& bad_primes) {
    if (variety.equations.empty()) return Decomposition{Summand()};
    if (variety.equations[0].is_zero()) return just(without_equation(variety, 0));
    if (auto systems = independent_systems(variety); systems.size() > 1) {
        return Decomposition{{1, std::move(systems)}};
    }
    const std::vector<LinearVariable> choices = linear_variables(variety);
    if (!choices.empty() && choices[0].growth == 0 && choices[0].has_term_coefficient()) {
        return solve_for(variety, choices[0]);
    }
    if (auto shorter = with_shorter_equation(variety, bad_primes)) return just(std::move(*shorter));
    if (auto parts = split_product(variety, field, bad_primes)) return parts;
    if (!choices.empty()) return solve_for(variety, choices[0]);
    if (auto parts = solve_in_other_coordinates(variety)) return parts;
    if (variety.equations.size() == 1) return std::nullopt;
    BadPrimes primes;
    auto parts = within_budget(saturation_budget, [&] { return by_saturation(variety, primes); });
    if (!parts || !*parts) return std::nullopt;
    bad_primes.merge(primes);
    return *parts;
}

// A linear form z whose minimal polynomial has the dimension of the coordinate ring as its degree generates
// that ring. Once the ring is reduced, almost every z does.
Decomposition roots_of_primitive_element(const TorusVariety& finite, BadPrimes& bad_primes) {
    const std::size_t n = finite.variables;
    std::vector<LaurentPolynomial> ideal = finite.equations;
    for (std::size_t k = 0; k < n; ++k) {
        const LaurentPolynomial m =
            minimal_polynomial_modulo(LaurentPolynomial::variable(n, k), finite.equations, &bad_primes);
        bad_primes.require_unit(m.coefficient(m.size() - 1));  // no point leaves the torus
        const LaurentPolynomial reduced = squarefree_part(m);
        bad_primes.require_unit(reduced.coefficient(0));
        ideal.push_back(rename_variables(reduced, n, std::vector{k}));
    }
    const std::optional<std::uint64_t> points = quotient_dimension(f4(ideal, {n}, &bad_primes), n);
    for (std::size_t attempt = 0;; ++attempt) {
        LaurentPolynomial z = LaurentPolynomial::variable(n, attempt < n ? attempt : 0);
        for (std::size_t k = 1; k < n && attempt >= n; ++k) {
            z = z * Number(attempt - n + 1) + LaurentPolynomial::variable(n, k);
        }
        BadPrimes primes;
        const LaurentPolynomial m = minimal_polynomial_modulo(z, ideal, &primes);
        if (static_cast<std::uint64_t>(m.degree(0)) != points) continue;
        bad_primes.merge(primes);
        // Zero is a value of z at most once; modulo a prime, only if it is over the field.
        bad_primes.require_unit(m.coefficient(m.size() - 1));
        Decomposition result = just({1, {m}});
        if (m.monomial_content()[0] > 0) result.emplace_back();
        return result;
    }
}

}  // namespace topzeta::engine
