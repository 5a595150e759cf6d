// Numbers of points over finite fields, by the decompositions of section 6.6. What they leave is named.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/variety_cache.hpp"

namespace topzeta::engine {

// A count, and the primes at which it is not proved.
struct ProvedCount {
    PointCount count;
    BadPrimes bad_primes;
};

ProvedCount count_points(const TorusVariety& variety, const Field& field, VarietyCache<ProvedCount>& cache);

}  // namespace topzeta::engine
