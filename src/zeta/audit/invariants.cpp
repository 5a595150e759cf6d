#include "zeta/audit/invariants.hpp"

#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

Univariate dense_in_s(const LaurentPolynomial& f) { return specialise(f, 0, std::vector<Number>(1)); }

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

}  // namespace topzeta::engine
