// The complex roots of a polynomial, well enough for a picture. Nothing is decided by them.
#pragma once

#include <complex>

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// With multiplicity, for f != 0 in one variable over the integers.
std::vector<std::complex<double>> numerical_roots(const LaurentPolynomial& f);

double approximate_quotient(const Integer& a, const Integer& b);  // b != 0

}  // namespace topzeta::engine
