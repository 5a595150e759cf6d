// The value of a named count at one prime.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// The number of points over F_p of a variety over Q. Throws GaveUp if the prime is too large for that, and
// InputError if it divides a denominator.
Integer count_rational_points(const TorusVariety& variety, const Integer& prime);

// Of the irreducible factors modulo the prime, ascending. There f must be squarefree and keep its degree. It
// involves one variable.
std::vector<unsigned> factor_degrees(const LaurentPolynomial& f, std::uint64_t prime);

}  // namespace topzeta::engine
