// From partial fractions modulo primes back to a rational function over Q (section 8.3).
#pragma once

#include "poly/rational_function.hpp"
#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

// The function, if the primes suffice to recover it and it has the right values at the check points.
std::optional<RationalFunction> recover(const PartialFractions& sum, const Moduli& moduli);

// A guess at the number of blocks of primes that would suffice, from the poles of the sum.
std::size_t blocks_needed(const PartialFractions& sum, const Moduli& moduli);

}  // namespace topzeta::engine
