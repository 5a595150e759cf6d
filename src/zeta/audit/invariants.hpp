// What can be read off a zeta function of one variable. The kinds state their conjectures and
// theorems in these terms, and a fault in a single cone all but surely breaks one of them.
//
// The paper prints m(A) with the wrong sign in the exponent. Its value for Fil4, 463/1350, is that of the
// limit below.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

inline Verdict verdict(bool fits) { return fits ? Verdict::fits : Verdict::fails; }

std::optional<std::int64_t> degree_of(const RationalFunction& zeta);  // none for the zero function
unsigned order_at_zero(const RationalFunction& zeta);                 // of the pole
Rational residue_at_zero(const RationalFunction& zeta);               // the coefficient of 1/s

// The limit of s^d zeta(s); none if it is infinite. For the rank d of an algebra A it is m(A).
std::optional<Rational> limit_at_infinity(const RationalFunction& zeta, std::int64_t d);

// Whether a local function has Z(1/q, 1/t) = term * Z(q, t). Named counts make it not applicable.
Verdict functional_equation(const LocalZeta& zeta, const LaurentPolynomial& term);

}  // namespace topzeta::engine
