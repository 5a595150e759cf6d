// Stage II at one prime P: keep the terms in which v(P) is 1, and put P for q.
#pragma once

#include <functional>

#include "zeta/evaluate/local_sum.hpp"

namespace topzeta::engine {

// The coefficient of the first power of the last variable, which no ray lowers. Nothing if no term has it.
std::optional<Circuit> linear_coefficient(const Circuit& circuit);

// The image of f under a homomorphism of polynomial rings that takes no factor of its denominator to 0.
RationalFunction image_of(const RationalFunction& f,
                          const std::function<LaurentPolynomial(const LaurentPolynomial&)>& homomorphism);

// The function at q = P, with the points of its varieties counted. It keeps its variables, but is free of q.
// Throws GaveUp if the points cannot be counted.
RationalFunction value_at_prime(const LocalZeta& zeta, const Integer& prime);

}  // namespace topzeta::engine
