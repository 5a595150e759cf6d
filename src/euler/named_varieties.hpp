// Names for the varieties that no decomposition resolves. Counts cancel across the pieces of a zeta function
// only if equal ones get equal names, so finite varieties are named after their fields.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// A variety with the same number of points as a canonical_form() that is not decomposable. One polynomial in
// one variable becomes x^2 - D with D squarefree if it is quadratic, and else, over Q, the first polynomial
// in a fixed list that defines the same field, if there is one.
TorusVariety name_of(const TorusVariety& variety, BadPrimes& bad_primes);

// The variety x^2 = d.
TorusVariety square_roots(const Number& d);

// The number d, if the variety is square_roots(d).
std::optional<Number> radicand(const TorusVariety& variety);

}  // namespace topzeta::engine
