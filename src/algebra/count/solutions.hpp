// Counting the solutions of polynomial congruences modulo prime powers, digit by digit. It shares no code
// with the integrals, and so checks them independently.
#pragma once

#include "algebra/polynomial_matrix.hpp"

namespace topzeta::engine {

// Throws InputError if `prime` is none, if it divides a denominator, if the field is not Q, or if `up_to` is
// too large.
void check_countable(const PolynomialMatrix& map, const Integer& prime, unsigned up_to);

// The numbers of common zeros of the entries modulo prime^0 .. prime^up_to, or of those that are divisible by
// the prime. Begins with check_countable().
std::vector<Integer> count_solutions(const PolynomialMatrix& map, bool near_origin, const Integer& prime,
                                     unsigned up_to);

}  // namespace topzeta::engine
