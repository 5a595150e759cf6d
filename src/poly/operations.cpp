#include "poly/operations.hpp"

#include <algorithm>
#include <map>
#include <ostream>

#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

LaurentPolynomial pow(const LaurentPolynomial& f, unsigned exponent) {
    if (exponent == 0) return LaurentPolynomial::constant(f.variables(), 1);
    if (exponent == 1) return f;
    const LaurentPolynomial half = pow(f, exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * f;
}

// Long division. The exponents of a true quotient lie in a box that f and g determine, which ends it.
std::optional<LaurentPolynomial> divide_exactly(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    ensure(!g.is_zero(), "division by the zero polynomial");
    if (f.is_zero()) return f;
    const std::size_t n = f.variables();
    const Number inverse = g.coefficient(0).inverse();
    if (g.is_term()) return f.times_term(monomial_quotient(Monomial(n), g.exponents(0)), inverse);
    const Monomial low = monomial_quotient(f.monomial_content(), g.monomial_content());
    std::vector<std::int64_t> high(n);
    spend(10 + (f.size() + g.size()) * n / 4);
    for (std::size_t k = 0; k < n; ++k) {
        high[k] = std::int64_t{f.degree(k)} - g.degree(k);
        if (high[k] < low[k]) return std::nullopt;
    }
    std::map<Monomial, Number, std::greater<>> rest;
    for (std::size_t i = 0; i < f.size(); ++i) {
        rest.emplace_hint(rest.end(), Monomial(f.exponents(i).begin(), f.exponents(i).end()),
                          f.coefficient(i));
    }
    PolynomialBuilder quotient(n);
    while (!rest.empty()) {
        spend(20 * g.size());
        const Monomial shift = monomial_quotient(rest.begin()->first, g.exponents(0));
        for (std::size_t k = 0; k < n; ++k) {
            if (shift[k] < low[k] || shift[k] > high[k]) return std::nullopt;
        }
        const Number factor = rest.begin()->second * inverse;
        rest.erase(rest.begin());
        for (std::size_t j = 1; j < g.size(); ++j) {
            const auto entry = rest.try_emplace(monomial_product(shift, g.exponents(j))).first;
            entry->second -= factor * g.coefficient(j);
            if (entry->second.is_zero()) rest.erase(entry);
        }
        quotient.add(shift, factor);
    }
    return quotient.build();
}

LaurentPolynomial coefficient_of(const LaurentPolynomial& f, std::size_t variable, Exponent power) {
    Monomial shift(f.variables());
    shift[variable] = -power;
    return f.select_terms([&](std::size_t i) { return f.exponents(i)[variable] == power; }).times_term(shift);
}

LaurentPolynomial derivative(const LaurentPolynomial& f, std::size_t variable) {
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial(f.exponents(i).begin(), f.exponents(i).end());
        const Exponent power = monomial[variable];
        monomial[variable] = checked_exponent(std::int64_t{power} - 1);
        result.add(monomial, f.coefficient(i) * power);
    }
    return result.build();
}

LaurentPolynomial initial_form(const LaurentPolynomial& f, std::span<const Integer> direction) {
    if (f.is_zero()) return f;
    std::vector<Integer> heights(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        for (std::size_t k = 0; k < f.variables(); ++k) heights[i] += direction[k] * f.exponents(i)[k];
    }
    const Integer least = *std::min_element(heights.begin(), heights.end());
    return f.select_terms([&](std::size_t i) { return heights[i] == least; });
}

LaurentPolynomial substitute(const LaurentPolynomial& f, std::size_t variable,
                             const LaurentPolynomial& value) {
    ensure(f.monomial_content()[variable] >= 0, "substitution into a negative power");
    LaurentPolynomial result(f.variables());
    for (Exponent k = f.degree(variable); k >= 0; --k)
        result = result * value + coefficient_of(f, variable, k);
    return result;
}

Number evaluate(const LaurentPolynomial& f, std::span<const Number> point) {
    Number sum;
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(f.variables());
        Number product = f.coefficient(i);
        for (std::size_t k = 0; k < f.variables(); ++k) {
            if (f.exponents(i)[k] != 0) product *= pow(point[k], f.exponents(i)[k]);
        }
        sum += product;
    }
    return sum;
}

LaurentPolynomial rename_variables(const LaurentPolynomial& f, std::size_t variables,
                                   std::span<const std::size_t> target) {
    PolynomialBuilder result(variables);
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial(variables);
        for (std::size_t k = 0; k < f.variables(); ++k) {
            const std::int64_t power = f.exponents(i)[k];
            if (power != 0) monomial.at(target[k]) = checked_exponent(monomial.at(target[k]) + power);
        }
        result.add(monomial, f.coefficient(i));
    }
    return result.build();
}

LaurentPolynomial embed(const LaurentPolynomial& f, const Number& image) {
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) result.add(f.exponents(i), embed(f.coefficient(i), image));
    return result.build();
}

Number scalar_content(const LaurentPolynomial& f) {
    ensure(!f.is_zero(), "the zero polynomial has no content");
    if (f.field()) {
        const LaurentPolynomial monic = f * f.coefficient(0).inverse();
        return monic.field() ? f.coefficient(0) : f.coefficient(0) * scalar_content(monic);
    }
    Integer numerator = 0;
    Integer denominator = 1;
    for (const Number& c : f.coefficients()) {
        if (!numerator.is_one()) numerator = gcd(numerator, c.rational().numerator());
        if (!c.rational().is_integer()) denominator = lcm(denominator, c.rational().denominator());
    }
    return Rational(numerator * f.coefficient(0).rational().sign(), denominator);
}

LaurentPolynomial normalised(const LaurentPolynomial& f) {
    if (f.is_zero()) return f;
    const Monomial shift = monomial_quotient(Monomial(f.variables()), f.monomial_content());
    return f.times_term(shift, scalar_content(f).inverse());
}

namespace {

std::string monomial_text(MonomialView monomial, std::span<const std::string> names) {
    std::string text;
    for (std::size_t k = 0; k < monomial.size(); ++k) {
        if (monomial[k] == 0) continue;
        if (!text.empty()) text += '*';
        text += k < names.size() ? names[k] : 'X' + std::to_string(k + 1);
        if (monomial[k] != 1) text += '^' + std::to_string(monomial[k]);
    }
    return text;
}

}  // namespace

std::string to_string(const LaurentPolynomial& f, std::span<const std::string> names) {
    std::string text;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const bool negative = f.coefficient(i).is_rational() && f.coefficient(i).rational().sign() < 0;
        const Number c = negative ? -f.coefficient(i) : f.coefficient(i);
        const std::string monomial = monomial_text(f.exponents(i), names);
        if (i > 0) text += negative ? " - " : " + ";
        if (i == 0 && negative) text += '-';
        if (monomial.empty() || !c.is_one()) {
            text += c.is_rational() ? c.to_string() : '(' + c.to_string() + ')';
            if (!monomial.empty()) text += '*';
        }
        text += monomial;
    }
    return text.empty() ? "0" : text;
}

std::ostream& operator<<(std::ostream& out, const LaurentPolynomial& f) { return out << to_string(f); }

}  // namespace topzeta::engine
