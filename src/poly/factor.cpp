// Most polynomials that reach this file are linear in some variable, and only their content can split off.
// The others are specialised to one variable. An irreducible image of full degree proves a primitive
// polynomial irreducible; otherwise a factor of the image is lifted. By Hilbert's irreducibility theorem one
// of the two succeeds at almost every point.
#include "poly/factor.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "poly/gcd.hpp"
#include "poly/hensel.hpp"
#include "poly/operations.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine {
namespace {

// A lift that fails costs far more than an image, so this many images must split before one is tried.
constexpr unsigned images_before_lifting = 3;

// A polynomial g(X^direction) for a primitive direction, up to a monomial.
struct Collinear {
    Univariate polynomial;
    Monomial direction;
};

std::optional<Collinear> as_collinear(const LaurentPolynomial& f) {
    const MonomialView origin = f.exponents(f.size() - 1);
    Monomial direction = monomial_quotient(f.exponents(0), origin);
    Exponent length = 0;
    for (const Exponent e : direction) length = std::gcd(length, e);
    for (Exponent& e : direction) e /= length;
    std::size_t pivot = 0;
    while (direction[pivot] == 0) ++pivot;
    PolynomialBuilder g(1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        const Monomial step = monomial_quotient(f.exponents(i), origin);
        const Exponent power = step[pivot] / direction[pivot];
        for (std::size_t k = 0; k < step.size(); ++k) {
            if (step[k] != std::int64_t{power} * direction[k]) return std::nullopt;
        }
        g.add(Monomial{power}, f.coefficient(i));
    }
    return Collinear{specialise(g.build(), 0, {}), std::move(direction)};
}

std::optional<LaurentPolynomial> proper_content(const LaurentPolynomial& f, std::size_t variable) {
    LaurentPolynomial content = content_in(f, variable);
    return content.is_term() ? std::nullopt : std::optional(std::move(content));
}

// A divisor that needs no lift of an irreducible image: a content, or the repeated factors.
std::optional<LaurentPolynomial> evident_divisor(const LaurentPolynomial& f, std::size_t x) {
    for (std::size_t k = 0; k < f.variables(); ++k) {
        if (k == x || !f.involves(k)) continue;
        if (auto content = proper_content(f, k)) return content;
    }
    LaurentPolynomial repeated = gcd(f, derivative(f, x));
    return repeated.is_term() ? std::nullopt : std::optional(std::move(repeated));
}

// A proper divisor of f, which is primitive in x; nothing if f is irreducible.
std::optional<LaurentPolynomial> divisor_by_specialisation(const LaurentPolynomial& f, std::size_t x,
                                                           const Field& field) {
    for (unsigned attempt = 0;; ++attempt) {
        if (attempt == 1) {
            if (auto divisor = evident_divisor(f, x)) return divisor;
        }
        const std::vector<Number> point = trial_point(f.variables(), attempt);
        const Univariate image = specialise(f, x, point);
        if (std::ssize(image) <= f.degree(x) || !univariates.is_squarefree(image)) continue;
        const std::vector<Univariate> parts = factor_univariate(image, field);
        if (parts.size() == 1) return std::nullopt;
        if (attempt + 1 < images_before_lifting) continue;
        if (const auto lifted = lift_factor(f, x, point, parts.front())) return primitive_part_in(*lifted, x);
    }
}

// Appends the irreducible factors of the normalised f, each at least once.
void collect_irreducibles(const LaurentPolynomial& f, const Field& field,
                          std::vector<LaurentPolynomial>& found) {
    if (f.is_term()) return;
    const std::size_t x = main_variable(f);
    std::optional<LaurentPolynomial> divisor = proper_content(f, x);
    if (!divisor && f.degree(x) > 1) {
        if (const auto line = as_collinear(f)) {
            const Univariate& g = line->polynomial;
            const Univariate repeated = univariates.gcd(g, univariates.derivative(g));
            for (const Univariate& part : factor_univariate(univariates.divide(g, repeated).quotient, field))
                found.push_back(normalised(at_monomial(part, line->direction)));
            return;
        }
        divisor = divisor_by_specialisation(f, x, field);
    }
    if (!divisor) return found.push_back(f);
    collect_irreducibles(*divisor, field, found);
    LaurentPolynomial rest = divide_exactly(f, *divisor).value();
    while (auto quotient = divide_exactly(rest, *divisor)) rest = std::move(*quotient);
    collect_irreducibles(normalised(rest), field, found);
}

}  // namespace

Factorisation factor(const LaurentPolynomial& f, const Field& field) {
    ensure(!f.is_zero(), "the zero polynomial has no factorisation");
    ensure(!f.field() || same_field(f.field(), field), "a polynomial is factored over too small a field");
    LaurentPolynomial rest = normalised(f);
    std::vector<LaurentPolynomial> irreducibles;
    collect_irreducibles(rest, field, irreducibles);
    Factorisation result{f.coefficient(0), f.monomial_content(), {}};
    if (irreducibles.size() == 1 && irreducibles[0] == rest) {
        result.unit /= rest.coefficient(0);
        result.factors.push_back({std::move(rest), 1});
        return result;
    }
    std::sort(irreducibles.begin(), irreducibles.end());
    for (LaurentPolynomial& g : irreducibles) {
        unsigned multiplicity = 0;
        for (; auto quotient = divide_exactly(rest, g); ++multiplicity) rest = std::move(*quotient);
        result.unit /= pow(g.coefficient(0), multiplicity);
        if (multiplicity > 0) result.factors.push_back({std::move(g), multiplicity});
    }
    ensure(rest.is_constant(), "the factors do not multiply to the polynomial");
    return result;
}

}  // namespace topzeta::engine
