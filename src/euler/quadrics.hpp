// Points on quadrics. In odd characteristic, a quadratic form in m variables whose nondegenerate part has
// rank r and determinant D has q^(m - 1) zeros if r is odd. If r is even, it has
//
//     q^(m - 1) + (N - 1) (q - 1) q^(m - 1 - r/2),   where N counts the square roots of (-1)^(r/2) D
//
// (Lidl and Niederreiter, Finite Fields, section 6.2). Inclusion and exclusion give those in the torus.
#pragma once

#include "euler/decomposition.hpp"

namespace topzeta::engine {

// For one equation of degree 2, if need be after inverting variables: a sum with the same number of points.
// This is no identity in the Grothendieck ring, as a conic need not have a rational point over a number
// field.
std::optional<Decomposition> count_of_quadric(const TorusVariety& variety, BadPrimes& bad_primes);

}  // namespace topzeta::engine
