// The probability that random p-adic integers satisfy a system of polynomial congruences, digit by digit.
#pragma once

#include <map>
#include <vector>

#include "arith/rational.hpp"

namespace topzeta::engine::counting {

// A monomial lists its variables in increasing order, with repetitions.
using Variables = std::vector<std::size_t>;
using Polynomial = std::map<Variables, Integer>;

// sum += factor * f * g, with coefficients in 1 .. modulus - 1.
void add_product(Polynomial& sum, const Integer& factor, const Polynomial& f, const Polynomial& g,
                 const Integer& modulus);
Polynomial times(const Integer& factor, const Polynomial& f, const Integer& modulus);

// The polynomial, whose coefficients lie in 1 .. modulus - 1, is divisible by the modulus, a power of the
// prime.
struct Congruence {
    Polynomial polynomial;
    Integer modulus;

    friend bool operator==(const Congruence&, const Congruence&) = default;
};

Rational probability(std::vector<Congruence> system, const Integer& prime);

}  // namespace topzeta::engine::counting
