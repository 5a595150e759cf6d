// What a task carries besides its integral.
#pragma once

#include "arith/bad_primes.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

// The task stands for multiplicity * q^power times its integral, at every prime that is not bad.
struct Prefactor {
    int multiplicity = 1;
    int power = 0;
    BadPrimes bad_primes;  // tracked for local zeta functions only
    Integer prime = {};    // if not 0, the one prime that the task is for: see fixed_prime.hpp

    void multiply(int factor) {
        if (__builtin_mul_overflow(multiplicity, factor, &multiplicity))
            throw GaveUp("a part is counted over 2^31 times");
    }
};

}  // namespace topzeta::engine
