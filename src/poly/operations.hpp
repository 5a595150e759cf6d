// Elementary operations on Laurent polynomials.
#pragma once

#include <iosfwd>

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

LaurentPolynomial pow(const LaurentPolynomial& f, unsigned exponent);

// f / g among the Laurent polynomials, where monomials are units; nothing if g does not divide f.
std::optional<LaurentPolynomial> divide_exactly(const LaurentPolynomial& f, const LaurentPolynomial& g);

// The coefficient of variable^power, in the same variables as f.
LaurentPolynomial coefficient_of(const LaurentPolynomial& f, std::size_t variable, Exponent power);

LaurentPolynomial derivative(const LaurentPolynomial& f, std::size_t variable);

// The sum of the terms whose exponents have the least inner product with `direction` (section 5.1).
LaurentPolynomial initial_form(const LaurentPolynomial& f, std::span<const Integer> direction);

// f with `value` for the variable, which must not occur with a negative exponent.
LaurentPolynomial substitute(const LaurentPolynomial& f, std::size_t variable,
                             const LaurentPolynomial& value);

Number evaluate(const LaurentPolynomial& f, std::span<const Number> point);

// f in `variables` variables, with variable k renamed to target[k]. Only those that occur are looked up.
LaurentPolynomial rename_variables(const LaurentPolynomial& f, std::size_t variables,
                                   std::span<const std::size_t> target);

// f with embed(c, image) for each coefficient c.
LaurentPolynomial embed(const LaurentPolynomial& f, const Number& image);

// The constant c for which f / c is normal: over Q, with coprime integer coefficients of which the first is
// positive; where no multiple of f is over Q, with first coefficient 1. Requires f != 0.
Number scalar_content(const LaurentPolynomial& f);

// The normal polynomial without monomial factors that differs from f by a term. Zero stays zero.
LaurentPolynomial normalised(const LaurentPolynomial& f);

// "2*x^2*y^-1 - 1". Variables beyond `names` are X1, X2, ..
std::string to_string(const LaurentPolynomial& f, std::span<const std::string> names = {});
std::ostream& operator<<(std::ostream& out, const LaurentPolynomial& f);

}  // namespace topzeta::engine
