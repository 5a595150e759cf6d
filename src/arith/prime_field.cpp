#include "arith/prime_field.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/error.hpp"

namespace topzeta::engine {

PrimeField::Element PrimeField::power(Element base, std::uint64_t exponent) const {
    Element result = 1;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1) result = multiply(result, base);
        base = multiply(base, base);
    }
    return result;
}

PrimeField::Element PrimeField::inverse(Element a) const {
    ensure(a != 0, "division by zero modulo a prime");
    std::uint64_t b = prime_;
    std::int64_t x = 1;
    std::int64_t y = 0;
    while (a > 1) {
        y = std::exchange(x, y - static_cast<std::int64_t>(b / a) * x);
        b = std::exchange(a, b % a);
    }
    return x < 0 ? prime_ - static_cast<Element>(-x) : static_cast<Element>(x);
}

std::optional<PrimeField::Element> PrimeField::reduce(const Rational& a) const {
    if (a.is_integer()) return reduce(a.numerator());
    const Element denominator = reduce(a.denominator());
    if (denominator == 0) return std::nullopt;
    return multiply(reduce(a.numerator()), inverse(denominator));
}

bool is_prime(std::uint64_t n) {
    // The first twelve primes suffice as bases below 2^64 (Jiang and Deng 2014), the first four below
    // 3215031751 (Pomerance, Selfridge and Wagstaff 1980).
    constexpr std::array<std::uint64_t, 12> bases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    if (n < 2) return false;
    for (const std::uint64_t p : bases) {
        if (n % p == 0) return n == p;
    }
    const PrimeField ring(n);
    const int twos = std::countr_zero(n - 1);
    return std::all_of(bases.begin(), n < 3215031751U ? bases.begin() + 4 : bases.end(),
                       [&](std::uint64_t base) {
                           std::uint64_t x = ring.power(base, (n - 1) >> twos);
                           if (x == 1) return true;
                           for (int i = 1; i < twos && x != n - 1; ++i) x = ring.multiply(x, x);
                           return x == n - 1;
                       });
}

std::uint64_t previous_prime(std::uint64_t n) {
    while (!is_prime(--n)) {
    }
    return n;
}

namespace {

// More than one odd number in 23 is prime, so that all trials fail with probability below 2^-500.
template <class Source>
std::uint64_t draw_prime(Source& source, unsigned bits) {
    constexpr int most_trials = 1 << 13;
    for (int trial = 0; trial < most_trials; ++trial) {
        const std::uint64_t n = (source.next() >> (64 - bits)) | (std::uint64_t{1} << (bits - 1)) | 1U;
        if (is_prime(n)) return n;
    }
    Entropy::refuse();
}

}  // namespace

std::uint64_t random_prime(Random& random, unsigned bits) { return draw_prime(random, bits); }
std::uint64_t random_prime(Entropy& entropy, unsigned bits) { return draw_prime(entropy, bits); }

}  // namespace topzeta::engine
