// Where the complex zeros of a polynomial lie, decided exactly by the criterion of Routh and Hurwitz.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// Whether low < Re s < high for every zero s of f != 0, a polynomial in one variable over the integers.
bool zeros_lie_in_strip(const LaurentPolynomial& f, const Integer& low, const Integer& high);

}  // namespace topzeta::engine
