// Reduced Gröbner bases over number fields and over F_p, by two algorithms that give the same result.
#pragma once

#include "arith/bad_primes.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// Monomials are ordered by their degree in the first `eliminated` variables, then by their total degree, then
// reverse lexicographically. In characteristic p, coefficients are given as rationals whose denominators p
// does not divide, and come back as integers in 0 .. p - 1.
struct PolynomialRing {
    std::size_t variables = 0;
    std::uint64_t characteristic = 0;  // 0, or a prime below 2^63
    std::size_t eliminated = 0;
};

// Monic polynomials, in ascending order of their leading monomials.
struct GroebnerBasis {
    std::vector<LaurentPolynomial> polynomials;
    std::vector<Monomial> leading_monomials;

    bool is_unit_ideal() const { return polynomials.size() == 1 && polynomials[0].is_constant(); }
    friend bool operator==(const GroebnerBasis&, const GroebnerBasis&) = default;
};

// The generators have no negative exponents. In characteristic 0, `bad_primes` receives the denominators of
// the generators and every number that is inverted. Modulo any other prime all identities of the computation
// survive, so the basis reduces to the basis of the reduced generators.
GroebnerBasis buchberger(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                         BadPrimes* bad_primes = nullptr);
GroebnerBasis f4(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                 BadPrimes* bad_primes = nullptr);

}  // namespace topzeta::engine
