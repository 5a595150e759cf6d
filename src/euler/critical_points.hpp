// The general method for Euler characteristics, which the paper does not have. By Huh's theorem (The maximum
// likelihood degree of a very affine variety, 2013), a smooth closed subvariety of a torus, of dimension d,
// has
//
//     chi = (-1)^d * the number of critical points of x^u on it, for generic complex exponents u.
//
// A Gröbner basis counts them. Each count is wrong with probability below 2^-160: see docs/euler.md.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// For a variety with regular equations: one count.
Integer characteristic_of_regular(const TorusVariety& variety, const Field& field);

// For any variety with r equations: 2^r counts. The set where the equations in J are all nonzero is closed
// and smooth in a larger torus, as a graph, and inclusion and exclusion over J give the variety.
Integer characteristic_by_complements(const TorusVariety& variety, const Field& field);

}  // namespace topzeta::engine
