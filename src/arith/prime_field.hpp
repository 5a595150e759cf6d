// The field F_p for a prime p < 2^63. Elements are plain words in 0 .. p - 1.
#pragma once

#include <optional>

#include "arith/rational.hpp"
#include "base/entropy.hpp"
#include "base/random.hpp"

namespace topzeta::engine {

__extension__ using DoubleWord = unsigned __int128;

class PrimeField {
public:
    using Element = std::uint64_t;

    explicit PrimeField(std::uint64_t prime) : prime_(prime) {}

    std::uint64_t prime() const { return prime_; }
    Element add(Element a, Element b) const { return a + b >= prime_ ? a + b - prime_ : a + b; }
    Element subtract(Element a, Element b) const { return a >= b ? a - b : a + prime_ - b; }
    Element negate(Element a) const { return a == 0 ? 0 : prime_ - a; }
    Element multiply(Element a, Element b) const { return static_cast<Element>(DoubleWord{a} * b % prime_); }
    Element power(Element base, std::uint64_t exponent) const;
    Element inverse(Element a) const;  // requires a != 0

    Element reduce(const Integer& a) const { return a.residue(prime_); }
    std::optional<Element> reduce(const Rational& a) const;  // nothing if p divides the denominator

private:
    std::uint64_t prime_;
};

// Exact, by Miller-Rabin with bases that are known to suffice below 2^64.
bool is_prime(std::uint64_t n);

// The largest prime below n, for n > 2.
std::uint64_t previous_prime(std::uint64_t n);

// Uniform among the primes with exactly `bits` binary digits, for 3 <= bits <= 63.
std::uint64_t random_prime(Random& random, unsigned bits);
std::uint64_t random_prime(Entropy& entropy, unsigned bits);

}  // namespace topzeta::engine
