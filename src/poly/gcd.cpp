#include "poly/gcd.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/control.hpp"
#include "poly/hensel.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

LaurentPolynomial one_like(const LaurentPolynomial& f) {
    return LaurentPolynomial::constant(f.variables(), 1);
}

// The gcd of `common` and the coefficients of f in the variable, shortest first.
LaurentPolynomial gcd_with_coefficients(LaurentPolynomial common, const LaurentPolynomial& f,
                                        std::size_t variable) {
    spend(5 + f.size());
    std::map<Exponent, std::size_t> sizes;
    for (std::size_t i = 0; i < f.size(); ++i) ++sizes[f.exponents(i)[variable]];
    std::vector<std::pair<std::size_t, Exponent>> order;
    order.reserve(sizes.size());
    for (const auto& [power, size] : sizes) order.emplace_back(size, power);
    std::ranges::sort(order);
    for (const auto& [size, power] : order) {
        if (size == 1 || common.is_term()) return one_like(f);
        common = gcd(common, coefficient_of(f, variable, power));
    }
    return common;
}

// The part of gcd(f, g) that is primitive in x. Its degree is at most that of the gcd at any point that keeps
// the degree of a combination of f and g. The cofactor in a random combination is coprime to it.
LaurentPolynomial primitive_gcd(const LaurentPolynomial& f, const LaurentPolynomial& g, std::size_t x) {
    for (unsigned attempt = 0;; ++attempt) {
        const std::vector<Number> point = trial_point(f.variables(), attempt);
        const LaurentPolynomial combination = attempt == 0 ? f : f + g * point[x];
        const Univariate specialised = specialise(combination, x, point);
        if (std::ssize(specialised) != std::int64_t{combination.degree(x)} + 1) continue;
        const Univariate image = univariates.gcd(specialised, specialise(g, x, point));
        if (image.size() == 1) return one_like(f);
        if (univariates.gcd(image, univariates.divide(specialised, image).quotient).size() > 1) continue;
        const auto lifted = lift_factor(combination, x, point, image);
        if (!lifted) continue;
        LaurentPolynomial candidate = primitive_part_in(*lifted, x);
        if (divide_exactly(f, candidate) && divide_exactly(g, candidate)) return candidate;
    }
}

}  // namespace

LaurentPolynomial gcd(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    if (f.size() > g.size()) return gcd(g, f);
    if (f.is_zero()) return normalised(g);
    if (f.is_term()) return one_like(f);
    LaurentPolynomial a = normalised(f);
    const LaurentPolynomial b = normalised(g);
    if (a == b) return a;
    for (std::size_t k = 0; k < a.variables(); ++k) {
        const bool in_a = a.involves(k);
        if (in_a != b.involves(k))
            return in_a ? gcd_with_coefficients(b, a, k) : gcd_with_coefficients(a, b, k);
    }
    const std::size_t x = main_variable(a);
    return normalised(gcd_with_coefficients(content_in(a, x), b, x) * primitive_gcd(a, b, x));
}

LaurentPolynomial content_in(const LaurentPolynomial& f, std::size_t variable) {
    return gcd_with_coefficients(LaurentPolynomial(f.variables()), f, variable);
}

LaurentPolynomial primitive_part_in(const LaurentPolynomial& f, std::size_t variable) {
    return normalised(divide_exactly(f, content_in(f, variable)).value());
}

LaurentPolynomial squarefree_part(const LaurentPolynomial& f) {
    if (f.is_term()) return one_like(f);
    const LaurentPolynomial normal = normalised(f);
    const std::size_t x = main_variable(normal);
    const LaurentPolynomial content = content_in(normal, x);
    const LaurentPolynomial primitive = divide_exactly(normal, content).value();
    const LaurentPolynomial repeated = gcd(primitive, derivative(primitive, x));
    return normalised(squarefree_part(content) * divide_exactly(primitive, repeated).value());
}

std::size_t main_variable(const LaurentPolynomial& f) {
    spend(5 + f.size() * f.variables() / 8);
    std::tuple<Exponent, std::size_t, std::size_t> best(INT32_MAX, SIZE_MAX, 0);
    for (std::size_t k = 0; k < f.variables(); ++k) {
        const Exponent degree = f.degree(k);
        if (degree == 0 || degree > std::get<0>(best)) continue;
        std::size_t leading_terms = 0;
        for (std::size_t i = 0; i < f.size(); ++i) leading_terms += f.exponents(i)[k] == degree ? 1 : 0;
        best = std::min(best, {degree, leading_terms, k});
    }
    return std::get<2>(best);
}

}  // namespace topzeta::engine
