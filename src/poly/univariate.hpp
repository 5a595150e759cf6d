// Dense polynomials in one variable over a number field or over F_p.
#pragma once

#include "arith/prime_field.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// Numbers, with the interface of PrimeField.
struct AllNumbers {
    using Element = Number;

    static Number add(const Number& a, const Number& b) { return a + b; }
    static Number subtract(const Number& a, const Number& b) { return a - b; }
    static Number multiply(const Number& a, const Number& b) { return a * b; }
    static Number inverse(const Number& a) { return a.inverse(); }
};

template <class Scalars>
class UnivariateRing {
public:
    using Element = typename Scalars::Element;
    using Polynomial = std::vector<Element>;  // lowest coefficient first; no trailing zeros
    struct Division {
        Polynomial quotient, remainder;
    };

    constexpr explicit UnivariateRing(Scalars scalars) : scalars_(scalars) {}
    const Scalars& scalars() const { return scalars_; }

    static Polynomial trimmed(Polynomial f);
    Polynomial subtract(Polynomial f, const Polynomial& g) const;
    Polynomial multiply(const Polynomial& f, const Polynomial& g) const;
    Division divide(Polynomial f, const Polynomial& g) const;
    Polynomial multiply_modulo(const Polynomial& f, const Polynomial& g, const Polynomial& modulus) const;
    Polynomial inverse_modulo(const Polynomial& f, const Polynomial& modulus) const;  // which are coprime
    Polynomial monic(const Polynomial& f) const;
    Polynomial gcd(Polynomial f, Polynomial g) const;  // monic
    Polynomial derivative(const Polynomial& f) const;
    bool is_squarefree(const Polynomial& f) const { return gcd(f, derivative(f)).size() == 1; }
    Element evaluate(const Polynomial& f, const Element& x) const;
    Polynomial shifted(const Polynomial& f, const Element& shift) const;  // f(x + shift)

private:
    Scalars scalars_;
};

using Univariate = std::vector<Number>;
inline constexpr UnivariateRing<AllNumbers> univariates{AllNumbers{}};

using ModularRing = UnivariateRing<PrimeField>;
using ModularPolynomial = ModularRing::Polynomial;

// Nothing if a coefficient is irrational or has p in its denominator, or if the degree drops.
std::optional<ModularPolynomial> reduce_modulo(const Univariate& f, const PrimeField& field);

// f, which has no negative exponents, with point[k] for each variable k but the given one.
Univariate specialise(const LaurentPolynomial& f, std::size_t variable, std::span<const Number> point);

// f(X^monomial).
LaurentPolynomial at_monomial(const Univariate& f, MonomialView monomial);

}  // namespace topzeta::engine
