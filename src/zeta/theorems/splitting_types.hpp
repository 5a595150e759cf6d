// The ways in which a prime can split in some number fields, and a function of them as one formula.
#pragma once

#include "zeta/search/reduction.hpp"

namespace topzeta::engine::theorems {

// The polynomials are irreducible over Q, and separable at all but the bad primes. The formula is in numbers
// of roots if those tell the types apart, and otherwise has an indicator for each type. Throws GaveUp if
// there are too many types.
Reduction::Value by_splitting_type(std::vector<LaurentPolynomial> polynomials, BadPrimes bad_primes,
                                   const std::function<RationalFunction(SplittingType)>& function);

}  // namespace topzeta::engine::theorems
