// The exceptional primes that the paper leaves unnamed (the set S of sections 5.2 and 7.1). Topological
// functions do not need them, and pass no BadPrimes.
#pragma once

#include "arith/bad_primes.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// Then no term of f has a smaller valuation than its monomial.
inline void require_integral_coefficients(const LaurentPolynomial& f, BadPrimes* bad_primes) {
    if (bad_primes == nullptr) return;
    for (const Number& c : f.coefficients()) bad_primes->require_integral(c);
}

// Then each term of f has the valuation of its monomial.
inline void require_unit_coefficients(const LaurentPolynomial& f, BadPrimes* bad_primes) {
    if (bad_primes == nullptr) return;
    for (const Number& c : f.coefficients()) bad_primes->require_unit(c);
}

}  // namespace topzeta::engine
