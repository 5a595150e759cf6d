// The value of a named count at one prime.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// The number of points over F_p of a variety over Q. Throws GaveUp if the prime is too large for that, and
// InputError if it divides a denominator.
Integer count_rational_points(const TorusVariety& variety, const Integer& prime);

}  // namespace topzeta::engine
