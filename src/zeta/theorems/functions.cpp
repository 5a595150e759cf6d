#include "zeta/theorems/functions.hpp"

#include "poly/operations.hpp"
#include "zeta/evaluate/local_exact.hpp"

namespace topzeta::engine::theorems {
namespace {

LaurentPolynomial at_powers(const LaurentPolynomial& f, unsigned power) {
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial;
        for (const std::int64_t e : f.exponents(i)) monomial.push_back(checked_exponent(e * power));
        result.add(monomial, f.coefficient(i));
    }
    return result.build();
}

RationalFunction at_powers(const RationalFunction& zeta, unsigned power) {
    std::vector<Factor> denominator = {{LaurentPolynomial::constant(zeta.variables(), zeta.constant()), 1}};
    for (const auto& [f, multiplicity] : zeta.factors()) {
        const Factorisation parts = factor(at_powers(f, power));
        denominator.push_back({LaurentPolynomial::term(parts.monomial, parts.unit), multiplicity});
        for (const Factor& part : parts.factors)
            denominator.push_back({part.polynomial, part.multiplicity * multiplicity});
    }
    return {at_powers(zeta.numerator(), power), denominator};
}

}  // namespace

RationalFunction constant(bool local, const Rational& value) {
    return {LaurentPolynomial::constant(local ? 2 : 1, value), {}};
}

RationalFunction of_q(bool local, const LaurentPolynomial& f) {
    if (!local) return constant(false, evaluate(f, std::vector<Number>{1}).rational());
    return {rename_variables(f, 2, std::vector<std::size_t>{0}), {}};
}

RationalFunction geometric(bool local, std::int64_t a, std::int64_t b) {
    if (!local) {
        return {LaurentPolynomial::constant(1, 1),
                {{LaurentPolynomial::variable(1, 0) * b - LaurentPolynomial::constant(1, a), 1}}};
    }
    std::vector<Factor> denominator;
    for (LaurentPolynomial& f : cyclotomic_factors(Monomial{checked_exponent(a), checked_exponent(b)}))
        denominator.push_back({std::move(f), 1});
    return {LaurentPolynomial::constant(2, -1), denominator};
}

RationalFunction geometric_run(bool local, std::size_t first, std::size_t last, std::size_t b) {
    RationalFunction product = constant(local, 1);
    for (std::size_t a = first; a < last; ++a)
        product = product * geometric(local, static_cast<std::int64_t>(a), static_cast<std::int64_t>(b));
    return product;
}

RationalFunction reciprocal_run(bool local, std::size_t last, std::size_t b) {
    const RationalFunction run = geometric_run(local, 0, last, b);
    return {run.denominator() * run.numerator().coefficient(0).inverse(), {}};
}

RationalFunction over_primes(const RationalFunction& zeta, const std::vector<unsigned>& degrees) {
    RationalFunction product(LaurentPolynomial::constant(zeta.variables(), 1), {});
    for (const unsigned f : degrees) product = product * (f == 1 ? zeta : at_powers(zeta, f));
    return product;
}

LaurentPolynomial gaussian_binomial(std::size_t n, std::size_t k, std::size_t power) {
    const auto one_minus = [&](std::size_t e) {
        return LaurentPolynomial::constant(1, 1) -
               LaurentPolynomial::variable(1, 0, -static_cast<Exponent>(e * power));
    };
    LaurentPolynomial result = LaurentPolynomial::constant(1, 1);
    for (std::size_t i = 0; i < std::min(k, n - k); ++i)
        result = divide_exactly(result * one_minus(n - i), one_minus(i + 1)).value();
    return result;
}

}  // namespace topzeta::engine::theorems
