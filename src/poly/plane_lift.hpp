// Hensel lifting in two variables over Q, modulo primes. Lifting over Q itself spends its time on fractions
// that cancel in the end: seconds for a product of two curves of degree 30.
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

// As lift_factor(), for an f with integer coefficients in which only the variables x and y occur. The image
// is monic, rational, and a proper factor of f at y = point.
std::optional<LaurentPolynomial> lift_plane_factor(const LaurentPolynomial& f, std::size_t x, std::size_t y,
                                                   const Integer& point, const Univariate& image);

}  // namespace topzeta::engine
