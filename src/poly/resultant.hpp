// Resultants over number fields, from their values modulo primes (Collins 1971). The primes are enough for
// Hadamard's bound, so the result is exact.
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

// For polynomials in x and y, without negative exponents: the resultant in y, divided by its power of x.
Univariate resultant_in_y(const LaurentPolynomial& f, const LaurentPolynomial& g);

// A bound on the degree of that polynomial, from the Newton polygons.
std::int64_t resultant_degree_bound(const LaurentPolynomial& f, const LaurentPolynomial& g);

Number resultant(const Univariate& f, const Univariate& g);  // neither is zero

}  // namespace topzeta::engine
