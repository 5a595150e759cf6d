// Numbers at one prime.
#pragma once

#include "arith/bad_primes.hpp"

namespace topzeta::engine {

// The exponent of the prime in x != 0.
std::int64_t valuation(const Rational& x, const Integer& prime);

// Whether the prime is known to be bad, and whether it is known not to be.
inline bool excludes(const BadPrimes& bad_primes, const Integer& prime) {
    return (bad_primes.product() % prime).is_zero();
}
inline bool holds_at(const BadPrimes& bad_primes, const Integer& prime) {
    return bad_primes.is_bounded() && !excludes(bad_primes, prime);
}

// Throws InputError if the number is no prime.
void check_primality(const Integer& n);

}  // namespace topzeta::engine
