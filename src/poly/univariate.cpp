#include "poly/univariate.hpp"

#include <algorithm>
#include <type_traits>

#include "base/control.hpp"
#include "base/error.hpp"
#include "poly/chinese_remainders.hpp"

namespace topzeta::engine {
namespace {

// Beyond this degree one dense division would take days.
constexpr Exponent largest_dense_degree = 1 << 22;

// Most gcds are 1, and one prime proves that without the growth of coefficients in Euclid's algorithm.
bool coprime_modulo_a_prime(const Univariate& f, const Univariate& g) {
    const ModularRing ring(PrimeField((std::uint64_t{1} << 31U) - 1));
    const auto a = reduce_modulo(f, ring.scalars());
    const auto b = reduce_modulo(g, ring.scalars());
    return a && b && ring.gcd(*a, *b).size() == 1;
}

// Euclid's algorithm over Q is faster only for polynomials with fewer coefficients than this.
constexpr std::size_t least_length_for_modular_gcd = 8;

bool suits_modular_gcd(const Univariate& f) {
    return f.size() >= least_length_for_modular_gcd && std::ranges::all_of(f, &Number::is_rational);
}

// Of the multiple of f with coprime integer coefficients, up to sign.
Integer primitive_leading_coefficient(const Univariate& f) {
    Integer leading = 1;
    for (const Number& c : f) leading = lcm(leading, (c / f.back()).rational().denominator());
    return leading;
}

// The gcd modulo a prime has at least the true degree, so a common divisor of that degree is the gcd (Brown
// 1971).
Univariate modular_gcd(const Univariate& f, const Univariate& g) {
    const Integer leading = gcd(primitive_leading_coefficient(f), primitive_leading_coefficient(g));
    ChineseRemainders lifted(f.size() + 1);
    for (std::uint64_t prime = previous_prime(above_word_primes);; prime = previous_prime(prime)) {
        const ModularRing ring{PrimeField(prime)};
        const auto a = reduce_modulo(f, ring.scalars());
        const auto b = reduce_modulo(g, ring.scalars());
        if (!a || !b || leading.residue(prime) == 0) continue;
        const ModularPolynomial image = ring.multiply({leading.residue(prime)}, ring.gcd(*a, *b));
        if (image.size() > lifted.values().size()) continue;
        if (image.size() < lifted.values().size()) lifted = ChineseRemainders(image.size());
        if (lifted.add(ring.scalars(), image)) continue;
        Univariate common = univariates.monic({lifted.values().begin(), lifted.values().end()});
        if (univariates.divide(f, common).remainder.empty() &&
            univariates.divide(g, common).remainder.empty())
            return common;
    }
}

}  // namespace

template <class Scalars>
auto UnivariateRing<Scalars>::trimmed(Polynomial f) -> Polynomial {
    while (!f.empty() && f.back() == Element(0)) f.pop_back();
    return f;
}

template <class Scalars>
auto UnivariateRing<Scalars>::subtract(Polynomial f, const Polynomial& g) const -> Polynomial {
    f.resize(std::max(f.size(), g.size()));
    for (std::size_t i = 0; i < g.size(); ++i) f[i] = scalars_.subtract(f[i], g[i]);
    return trimmed(std::move(f));
}

template <class Scalars>
auto UnivariateRing<Scalars>::multiply(const Polynomial& f, const Polynomial& g) const -> Polynomial {
    Polynomial product(f.size() + g.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (f[i] == Element(0)) continue;
        spend(1 + g.size());
        for (std::size_t j = 0; j < g.size(); ++j)
            product[i + j] = scalars_.add(product[i + j], scalars_.multiply(f[i], g[j]));
    }
    return trimmed(std::move(product));
}

template <class Scalars>
auto UnivariateRing<Scalars>::divide(Polynomial f, const Polynomial& g) const -> Division {
    ensure(!g.empty(), "division by the zero polynomial");
    if (f.size() < g.size()) return {{}, std::move(f)};
    const Element inverse = scalars_.inverse(g.back());
    Polynomial quotient(f.size() - g.size() + 1);
    for (std::size_t i = quotient.size(); i-- > 0; f.pop_back()) {
        if (f.back() == Element(0)) continue;
        spend(g.size());
        quotient[i] = scalars_.multiply(f.back(), inverse);
        for (std::size_t j = 0; j + 1 < g.size(); ++j)
            f[i + j] = scalars_.subtract(f[i + j], scalars_.multiply(quotient[i], g[j]));
    }
    return {std::move(quotient), trimmed(std::move(f))};
}

template <class Scalars>
auto UnivariateRing<Scalars>::multiply_modulo(const Polynomial& f, const Polynomial& g,
                                              const Polynomial& modulus) const -> Polynomial {
    return divide(multiply(f, g), modulus).remainder;
}

// Euclid's algorithm, with the invariants a = u f and b = v f.
template <class Scalars>
auto UnivariateRing<Scalars>::inverse_modulo(const Polynomial& f, const Polynomial& modulus) const
    -> Polynomial {
    Polynomial a = modulus;
    Polynomial b = divide(f, modulus).remainder;
    Polynomial u;
    Polynomial v = {Element(1)};
    while (b.size() > 1) {
        Division division = divide(std::move(a), b);
        a = std::exchange(b, std::move(division.remainder));
        u = subtract(std::move(u), multiply(division.quotient, v));
        std::swap(u, v);
    }
    return divide(std::move(v), b).quotient;
}

template <class Scalars>
auto UnivariateRing<Scalars>::monic(const Polynomial& f) const -> Polynomial {
    return f.empty() ? f : multiply({scalars_.inverse(f.back())}, f);
}

template <class Scalars>
auto UnivariateRing<Scalars>::gcd(Polynomial f, Polynomial g) const -> Polynomial {
    if constexpr (std::is_same_v<Element, Number>) {
        if (coprime_modulo_a_prime(f, g)) return {1};
        if (suits_modular_gcd(f) && suits_modular_gcd(g)) return modular_gcd(f, g);
    }
    while (!g.empty()) {
        f = monic(divide(std::move(f), g).remainder);
        std::swap(f, g);
    }
    return monic(f);
}

template <class Scalars>
auto UnivariateRing<Scalars>::derivative(const Polynomial& f) const -> Polynomial {
    Polynomial result;
    for (std::size_t i = 1; i < f.size(); ++i) result.push_back(scalars_.multiply(f[i], i));
    return trimmed(std::move(result));
}

template <class Scalars>
auto UnivariateRing<Scalars>::evaluate(const Polynomial& f, const Element& x) const -> Element {
    spend(f.size());
    Element value = 0;
    for (std::size_t i = f.size(); i-- > 0;) value = scalars_.add(scalars_.multiply(value, x), f[i]);
    return value;
}

template <class Scalars>
auto UnivariateRing<Scalars>::shifted(const Polynomial& f, const Element& shift) const -> Polynomial {
    Polynomial result = f;
    for (std::size_t i = 1; i < f.size(); ++i) {
        spend(f.size());
        for (std::size_t j = f.size() - 1; j >= i; --j)
            result[j - 1] = scalars_.add(result[j - 1], scalars_.multiply(shift, result[j]));
    }
    return result;
}

template class UnivariateRing<AllNumbers>;
template class UnivariateRing<PrimeField>;

std::optional<ModularPolynomial> reduce_modulo(const Univariate& f, const PrimeField& field) {
    ModularPolynomial result;
    result.reserve(f.size());
    for (const Number& c : f) {
        const auto residue = c.is_rational() ? field.reduce(c.rational()) : std::nullopt;
        if (!residue) return std::nullopt;
        result.push_back(*residue);
    }
    if (!result.empty() && result.back() == 0) return std::nullopt;
    return result;
}

Univariate specialise(const LaurentPolynomial& f, std::size_t variable, std::span<const Number> point) {
    const Exponent degree = f.degree(variable);
    if (degree > largest_dense_degree) throw GaveUp("a polynomial has too high a degree to be factored");
    Univariate result(static_cast<std::size_t>(degree) + 1);
    spend(result.size() + f.size() * f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Number value = f.coefficient(i);
        for (std::size_t k = 0; k < f.variables(); ++k) {
            if (k != variable && f.exponents(i)[k] != 0) value *= pow(point[k], f.exponents(i)[k]);
        }
        result.at(static_cast<std::size_t>(f.exponents(i)[variable])) += value;
    }
    return univariates.trimmed(std::move(result));
}

LaurentPolynomial at_monomial(const Univariate& f, MonomialView monomial) {
    PolynomialBuilder result(monomial.size());
    Monomial power(monomial.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (i > 0) power = monomial_product(power, monomial);
        result.add(power, f[i]);
    }
    return result.build();
}

}  // namespace topzeta::engine
