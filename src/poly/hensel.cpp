#include "poly/hensel.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/control.hpp"
#include "poly/operations.hpp"
#include "poly/plane_lift.hpp"

namespace topzeta::engine {
namespace {

// f(x, y + sign * point).
LaurentPolynomial translated(LaurentPolynomial f, std::size_t x, std::span<const Number> point, int sign) {
    const std::size_t n = f.variables();
    for (std::size_t k = 0; k < n; ++k) {
        if (k == x || point[k].is_zero() || !f.involves(k)) continue;
        f = substitute(f, k,
                       LaurentPolynomial::variable(n, k) + LaurentPolynomial::constant(n, point[k] * sign));
    }
    return f;
}

// The total degree of each term in the variables other than x.
std::vector<std::int64_t> degrees_beside(const LaurentPolynomial& f, std::size_t x) {
    std::vector<std::int64_t> degrees;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const MonomialView monomial = f.exponents(i);
        degrees.push_back(std::accumulate(monomial.begin(), monomial.end(), -std::int64_t{monomial[x]}));
    }
    return degrees;
}

// The polynomial of lower degree in x than `modulus` that is congruent to f * multiplier.
LaurentPolynomial times_modulo(const LaurentPolynomial& f, std::size_t x, const Univariate& multiplier,
                               const Univariate& modulus) {
    std::map<Exponent, Univariate> images;  // of the powers of x
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial(f.exponents(i).begin(), f.exponents(i).end());
        const auto [image, fresh] = images.try_emplace(monomial[x]);
        if (fresh) {
            Univariate power(static_cast<std::size_t>(monomial[x]) + 1);
            power.back() = 1;
            image->second = univariates.multiply_modulo(power, multiplier, modulus);
        }
        monomial[x] = 0;
        for (const Number& c : image->second) {
            result.add(monomial, c * f.coefficient(i));
            ++monomial[x];
        }
    }
    return result.build();
}

// One of the two factors under construction. Giving both the leading coefficient of f makes them polynomials.
struct GrowingFactor {
    Univariate image;
    Univariate multiplier;  // the inverse of the other factor at the point, modulo `image`
    LaurentPolynomial polynomial;
    std::int64_t degree = 0;  // beside x, of the last correction
};

GrowingFactor first_approximation(const Univariate& image, const Univariate& specialised,
                                  const LaurentPolynomial& leading, std::size_t x) {
    const auto power = [&](std::size_t e) {
        return LaurentPolynomial::variable(leading.variables(), x, static_cast<Exponent>(e));
    };
    const Univariate tail(image.begin(), image.end() - 1);
    return {image, univariates.inverse_modulo(univariates.divide(specialised, image).quotient, image),
            leading * power(tail.size()) + at_monomial(tail, power(1).exponents(0)) * specialised.back()};
}

// With fewer terms the fractions stay short, and the polynomial may be too sparse for dense arithmetic.
constexpr std::size_t least_terms_for_modular_lift = 12;

// The variable beside x, if lift_plane_factor() applies.
std::optional<std::size_t> other_variable_of_plane(const LaurentPolynomial& f, std::size_t x,
                                                   std::span<const Number> point, const Univariate& image) {
    const auto is_integer = [](const Number& c) { return c.is_rational() && c.rational().is_integer(); };
    if (f.size() < least_terms_for_modular_lift || !std::ranges::all_of(f.coefficients(), is_integer) ||
        !std::ranges::all_of(image, &Number::is_rational))
        return std::nullopt;
    std::vector<std::size_t> others;
    for (std::size_t k = 0; k < f.variables(); ++k) {
        if (k != x && f.involves(k)) others.push_back(k);
    }
    return others.size() == 1 && is_integer(point[others[0]]) ? std::optional(others[0]) : std::nullopt;
}

}  // namespace

std::vector<Number> trial_point(std::size_t variables, unsigned attempt) {
    Random random(attempt);
    const std::int64_t range = 8 + 4 * std::int64_t{attempt} * attempt;
    std::vector<Number> point;
    point.reserve(variables);
    for (std::size_t k = 0; k < variables; ++k) point.emplace_back(random.between(-range, range));
    return point;
}

std::optional<LaurentPolynomial> lift_factor(const LaurentPolynomial& f, std::size_t variable,
                                             std::span<const Number> point, const Univariate& image) {
    const Univariate specialised = specialise(f, variable, point);
    if (specialised.size() == image.size()) return f;
    if (const auto y = other_variable_of_plane(f, variable, point, image))
        return lift_plane_factor(f, variable, *y, point[*y].rational().numerator(), image);
    const Univariate cofactor = univariates.monic(univariates.divide(specialised, image).quotient);
    const LaurentPolynomial centred = translated(f, variable, point, 1);
    const LaurentPolynomial leading = coefficient_of(centred, variable, f.degree(variable));
    GrowingFactor g = first_approximation(image, specialised, leading, variable);
    GrowingFactor h = first_approximation(cofactor, specialised, leading, variable);
    const LaurentPolynomial target = centred * leading;
    const std::int64_t bound = std::ranges::max(degrees_beside(target, variable));
    LaurentPolynomial error = target - g.polynomial * h.polynomial;
    while (!error.is_zero()) {
        const std::vector<std::int64_t> degrees = degrees_beside(error, variable);
        const std::int64_t degree = std::ranges::min(degrees);
        const LaurentPolynomial lowest =
            error.select_terms([&](std::size_t i) { return degrees[i] == degree; });
        for (const auto& [self, other] : {std::pair(&g, &h), std::pair(&h, &g)}) {
            const LaurentPolynomial correction =
                times_modulo(lowest, variable, self->multiplier, self->image);
            if (correction.is_zero()) continue;
            self->degree = degree;
            if (g.degree + h.degree > bound) return std::nullopt;
            self->polynomial += correction;
            error -= correction * other->polynomial;
        }
    }
    return translated(g.polynomial, variable, point, -1);
}

}  // namespace topzeta::engine
