// The primes that divide an integer, by trial division and Pollard's rho method (1975).
#pragma once

#include <vector>

#include "arith/integer.hpp"

namespace topzeta::engine {

struct PrimeDivisors {
    std::vector<Integer> primes;  // ascending; each is below 2^64 and proved prime
    Integer cofactor = 1;         // what is left without them: not split in time, or too large to prove prime
};

// For n != 0. The effort is bounded, and the same on every machine.
PrimeDivisors prime_divisors(const Integer& n);

}  // namespace topzeta::engine
