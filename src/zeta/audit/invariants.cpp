#include "zeta/audit/invariants.hpp"

#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

Univariate dense_in_s(const LaurentPolynomial& f) { return specialise(f, 0, std::vector<Number>(1)); }

LaurentPolynomial with_variables_inverted(const LaurentPolynomial& f) {
    PolynomialBuilder inverted(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i)
        inverted.add(monomial_quotient(Monomial(f.variables()), f.exponents(i)), f.coefficient(i));
    return inverted.build();
}

}  // namespace

std::optional<std::int64_t> degree_of(const RationalFunction& zeta) {
    if (zeta.is_zero()) return std::nullopt;
    return zeta.numerator().degree(0) - zeta.denominator().degree(0);
}

unsigned order_at_zero(const RationalFunction& zeta) {
    return static_cast<unsigned>(zeta.denominator().monomial_content()[0]);
}

// For zeta = f / (s^k g): the coefficient of s^(k-1) in the power series f / g.
Rational residue_at_zero(const RationalFunction& zeta) {
    const std::size_t k = order_at_zero(zeta);
    if (k == 0) return 0;
    Univariate series = dense_in_s(zeta.numerator());
    series.resize(k);
    const Univariate denominator = dense_in_s(zeta.denominator());
    for (std::size_t n = 0; n < k; ++n) {
        for (std::size_t j = 1; j <= n && k + j < denominator.size(); ++j)
            series[n] -= denominator[k + j] * series[n - j];
        series[n] /= denominator[k];
    }
    return series.back().rational();
}

std::optional<Rational> limit_at_infinity(const RationalFunction& zeta, std::int64_t d) {
    const std::optional<std::int64_t> degree = degree_of(zeta);
    if (!degree || *degree < -d) return 0;
    if (*degree > -d) return std::nullopt;
    return (zeta.numerator().coefficient(0) / zeta.denominator().coefficient(0)).rational();
}

Verdict functional_equation(const LocalZeta& zeta, const LaurentPolynomial& term) {
    if (!zeta.named.empty()) return Verdict::not_applicable;
    const RationalFunction& f = zeta.uniform;
    std::vector<Factor> denominator = {{term * Number(f.constant()), 1}};
    for (const auto& [g, multiplicity] : f.factors())
        denominator.push_back({with_variables_inverted(g), multiplicity});
    return verdict(RationalFunction(with_variables_inverted(f.numerator()), denominator) == f);
}

}  // namespace topzeta::engine
