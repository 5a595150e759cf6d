// Lifting a factor of f(x, point) to a factor of f(x, y), degree by degree in y - point (Wang and Rothschild
// 1975). Both the gcd and the factorisation of polynomials in several variables rest on it.
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

// A seeded point for the given attempt. The range grows with the attempts, so that they leave any thin set.
std::vector<Number> trial_point(std::size_t variables, unsigned attempt);

// A factor of f that becomes the monic `image` at the point, times some polynomial free of the variable;
// nothing if there is none. The point must keep the degree of f, and `image` must be coprime to its cofactor.
std::optional<LaurentPolynomial> lift_factor(const LaurentPolynomial& f, std::size_t variable,
                                             std::span<const Number> point, const Univariate& image);

}  // namespace topzeta::engine
