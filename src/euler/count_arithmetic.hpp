// Linear combinations of numbers of points.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// As polynomials in q.
LaurentPolynomial constant_count(const Integer& n);
LaurentPolynomial torus_count(std::size_t dimension);

// sum += factor * count
void add_count(PointCount& sum, const LaurentPolynomial& factor, const PointCount& count);
void add_count(PointCount& sum, const Integer& factor, const PointCount& count);

inline bool is_zero(const PointCount& count) { return count.uniform.is_zero() && count.named.empty(); }

// The value at q = 1 of a count without names.
Integer euler_characteristic_of(const PointCount& count);

}  // namespace topzeta::engine
