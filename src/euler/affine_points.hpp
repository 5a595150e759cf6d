// Numbers of points in affine space, as sums over the tori on which some coordinates vanish.
#pragma once

#include "euler/torus_geometry.hpp"

namespace topzeta::engine {

// Of polynomials in so many variables, without negative exponents. It holds as TorusGeometry::point_count()
// does.
PointCount count_affine_points(std::vector<LaurentPolynomial> equations, std::size_t variables,
                               const Field& field, TorusGeometry& geometry, BadPrimes& bad_primes);

}  // namespace topzeta::engine
