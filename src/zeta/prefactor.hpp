// What a task carries besides its integral.
#pragma once

#include "arith/bad_primes.hpp"

namespace topzeta::engine {

// The task stands for sign * q^power times its integral, at every prime that is not bad.
struct Prefactor {
    int sign = 1;
    int power = 0;
    BadPrimes bad_primes;  // tracked for local zeta functions only
};

}  // namespace topzeta::engine
