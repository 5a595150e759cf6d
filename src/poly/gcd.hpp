// Greatest common divisors of Laurent polynomials over a number field. Terms are units, and every result is
// normalised(). The method is the EZ-GCD of Moses and Yun (1973), verified by division.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

LaurentPolynomial gcd(const LaurentPolynomial& f, const LaurentPolynomial& g);  // gcd(0, 0) = 0

// The gcd of the coefficients of f != 0 as a polynomial in the variable, and f divided by it.
LaurentPolynomial content_in(const LaurentPolynomial& f, std::size_t variable);
LaurentPolynomial primitive_part_in(const LaurentPolynomial& f, std::size_t variable);

// The product of the distinct irreducible factors of f != 0.
LaurentPolynomial squarefree_part(const LaurentPolynomial& f);

// The variable in which f is best seen as univariate: low degree, then a short leading coefficient.
// f is normalised() and not constant.
std::size_t main_variable(const LaurentPolynomial& f);

}  // namespace topzeta::engine
