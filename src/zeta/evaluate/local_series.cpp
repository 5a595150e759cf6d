#include "zeta/evaluate/local_series.hpp"

#include <map>

#include "base/control.hpp"
#include "base/error.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// The coefficients of t^0 .. t^last that occur in f, at the given q.
std::map<std::size_t, Rational> low_coefficients(const LaurentPolynomial& f, const Integer& q,
                                                 std::size_t last) {
    std::map<std::size_t, Rational> result;
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(5);
        const auto power = static_cast<std::size_t>(f.exponents(i)[1]);
        if (power <= last) result[power] += (f.coefficient(i) * pow(Number(q), f.exponents(i)[0])).rational();
    }
    return result;
}

// f(q, q^-s) = coefficient(s) * (log q)^order + higher powers of log q.
struct LeadingTerm {
    std::int64_t order;
    LaurentPolynomial coefficient;
};

// The terms c q^a t^b of a polynomial that share b.
struct PowerOfT {
    LaurentPolynomial exponent;    // -b s
    std::vector<Exponent> powers;  // a
    std::vector<Rational> terms;   // c a^k, for the order k at hand
    std::vector<Rational> sums;    // of `terms`, for each order so far
};

// The coefficient of (log q)^k in c q^(a - b s) is c (a - b s)^k / k!, which the binomial theorem expands.
LeadingTerm leading_term(const LaurentPolynomial& f) {
    const std::size_t m = f.variables() - 1;
    std::map<Monomial, PowerOfT> rows;
    for (std::size_t i = 0; i < f.size(); ++i) {
        PowerOfT& row = rows[Monomial(f.exponents(i).begin() + 1, f.exponents(i).end())];
        row.powers.push_back(f.exponents(i)[0]);
        row.terms.push_back(f.coefficient(i).rational());
    }
    for (auto& [b, row] : rows) {
        row.exponent = LaurentPolynomial(m);
        for (std::size_t j = 0; j < m; ++j) row.exponent -= LaurentPolynomial::variable(m, j) * b[j];
    }
    Integer factorial = 1;
    for (std::int64_t order = 0;; factorial *= ++order) {
        LaurentPolynomial total(m);
        for (auto& [b, row] : rows) {
            spend(3 * row.terms.size());
            row.sums.emplace_back();
            for (std::size_t i = 0; i < row.terms.size(); ++i) {
                row.sums.back() += row.terms[i];
                row.terms[i] *= row.powers[i];
            }
            LaurentPolynomial value(m);
            Integer binomial = 1;
            for (std::int64_t i = 0; const Rational& sum : row.sums) {
                value = value * row.exponent + LaurentPolynomial::constant(m, sum * binomial);
                binomial = binomial * (order - i) / (i + 1);
                ++i;
            }
            total += value;
        }
        if (!total.is_zero()) return {order, total * Rational(1, factorial)};
    }
}

}  // namespace

std::vector<Rational> series_coefficients(const RationalFunction& zeta, const Integer& q, std::size_t last) {
    ensure(zeta.variables() == 2, "a local zeta function is not in q and t");
    std::vector<Rational> series(last + 1);
    for (const auto& [power, c] : low_coefficients(zeta.numerator(), q, last))
        series[power] = c / zeta.constant();
    for (const auto& [f, multiplicity] : zeta.factors()) {
        std::map<std::size_t, Rational> divisor = low_coefficients(f, q, last);
        const Rational constant = divisor[0];
        ensure(!constant.is_zero(), "a local zeta function has a pole at t = 0");
        divisor.erase(0);
        for (unsigned i = 0; i < multiplicity; ++i) {
            for (std::size_t n = 0; n <= last; ++n) {
                spend(5 + 5 * divisor.size());
                for (const auto& [power, c] : divisor) {
                    if (power <= n) series[n] -= c * series[n - power];
                }
                series[n] /= constant;
            }
        }
    }
    return series;
}

std::optional<RationalFunction> topological_limit(const RationalFunction& zeta, unsigned power) {
    const std::size_t m = zeta.variables() - 1;
    if (zeta.is_zero()) return RationalFunction(m);
    const LeadingTerm numerator = leading_term(zeta.numerator());
    std::int64_t order = numerator.order + power;
    std::vector<Factor> denominator = {{LaurentPolynomial::constant(m, zeta.constant()), 1}};
    for (const auto& [f, multiplicity] : zeta.factors()) {
        const LeadingTerm leading = leading_term(f);
        order -= leading.order * multiplicity;
        const Factorisation parts = factor(leading.coefficient);
        denominator.push_back({LaurentPolynomial::term(parts.monomial, parts.unit), multiplicity});
        for (const Factor& part : parts.factors)
            denominator.push_back({part.polynomial, part.multiplicity * multiplicity});
    }
    if (order < 0) return std::nullopt;
    return order > 0 ? RationalFunction(m) : RationalFunction(numerator.coefficient, denominator);
}

}  // namespace topzeta::engine
