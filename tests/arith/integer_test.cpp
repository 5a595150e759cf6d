#include "arith/integer.hpp"

#include <gtest/gtest.h>

#include "arith/prime_divisors.hpp"
#include "arith/prime_field.hpp"
#include "base/error.hpp"

namespace topzeta::engine {
namespace {

// Values on both sides of every boundary between the word and GMP.
std::vector<Integer> boundary_values() {
    std::vector<Integer> values;
    for (const unsigned bits : {0U, 31U, 32U, 61U, 62U, 63U, 64U, 130U}) {
        for (const int offset : {-1, 0, 1}) {
            values.push_back(pow(Integer(2), bits) + offset);
            values.push_back(-values.back());
        }
    }
    return values;
}

// Goes through decimal text, so that GMP sees nothing of the representation.
Integer by_gmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a, const Integer& b) {
    mpz_t x;
    mpz_t y;
    mpz_init_set_str(x, a.to_string().c_str(), 10);
    mpz_init_set_str(y, b.to_string().c_str(), 10);
    operation(x, x, y);
    Integer result(x);
    mpz_clears(x, y, nullptr);
    return result;
}

TEST(Integer, AgreesWithGmpAroundTheWordBoundary) {
    const std::vector<Integer> values = boundary_values();
    for (const Integer& a : values) {
        for (const Integer& b : values) {
            EXPECT_EQ(a + b, by_gmp(mpz_add, a, b));
            EXPECT_EQ(a - b, by_gmp(mpz_sub, a, b));
            EXPECT_EQ(a * b, by_gmp(mpz_mul, a, b));
            EXPECT_EQ(gcd(a, b), by_gmp(mpz_gcd, a, b));
            EXPECT_EQ(lcm(a, b), by_gmp(mpz_lcm, a, b));
            EXPECT_EQ(a < b, by_gmp(mpz_sub, a, b).sign() < 0);
            EXPECT_EQ((a + b - b).hash(), a.hash());
            const Bezout bezout = extended_gcd(a, b);
            EXPECT_EQ(bezout.gcd, gcd(a, b));
            EXPECT_EQ(bezout.x * a + bezout.y * b, bezout.gcd);
            if (b.is_zero()) continue;
            EXPECT_EQ(a / b, by_gmp(mpz_tdiv_q, a, b));
            EXPECT_EQ(a % b, by_gmp(mpz_tdiv_r, a, b));
            EXPECT_EQ(floor_divide(a, b), by_gmp(mpz_fdiv_q, a, b));
            EXPECT_EQ(floor_mod(a, b), by_gmp(mpz_fdiv_r, a, b));
        }
        EXPECT_EQ(Integer(a.residue(UINT64_MAX)), by_gmp(mpz_fdiv_r, a, UINT64_MAX));
        EXPECT_EQ(Integer(a.residue(97)), by_gmp(mpz_fdiv_r, a, 97));
    }
    EXPECT_THROW(Integer(1) / 0, InternalError);
}

TEST(Integer, ConvertsFromWordsAndText) {
    EXPECT_EQ(Integer(INT64_MIN).to_string(), "-9223372036854775808");
    EXPECT_EQ(Integer(UINT64_MAX).to_string(), "18446744073709551615");
    EXPECT_TRUE(Integer(INT64_MIN / 2).is_small());
    EXPECT_FALSE((-Integer(INT64_MIN / 2)).is_small());
    EXPECT_EQ(Integer(INT64_MIN / 2).bit_length(), 63U);
    EXPECT_EQ(Integer(0).bit_length(), 0U);
    for (const Integer& a : boundary_values()) EXPECT_EQ(Integer::parse(a.to_string()), a);
    for (const char* text : {"", "-", "+1", "1 2", "0x1", "--1"}) EXPECT_FALSE(Integer::parse(text)) << text;
}

TEST(PrimeField, AgreesWithIntegers) {
    Random random(1);
    for (const unsigned bits : {3U, 31U, 62U, 63U}) {
        const std::uint64_t p = random_prime(random, bits);
        EXPECT_EQ(Integer(p).bit_length(), bits);
        const PrimeField field(p);
        for (unsigned trial = 0; trial < 50; ++trial) {
            const std::uint64_t a = trial == 0 ? p - 1 : 1 + random.below(p - 1);
            const std::uint64_t b = random.below(p);
            EXPECT_EQ(field.add(a, b), field.reduce(Integer(a) + b));
            EXPECT_EQ(field.subtract(a, b), field.reduce(Integer(a) - b));
            EXPECT_EQ(field.multiply(a, b), field.reduce(Integer(a) * b));
            EXPECT_EQ(field.inverse(a), field.power(a, p - 2));
            EXPECT_EQ(field.multiply(field.reduce(Rational(-Integer(b), a)).value(), a), field.negate(b));
        }
        EXPECT_FALSE(field.reduce(Rational(1, p)));
    }
}

TEST(PrimeField, RecognisesPrimes) {
    unsigned count = 0;
    for (std::uint64_t n = 0; n < 10000; ++n) count += is_prime(n) ? 1 : 0;
    EXPECT_EQ(count, 1229U);
    // The least strong pseudoprimes to the first four and the first nine primes.
    EXPECT_FALSE(is_prime(3215031751U));
    EXPECT_FALSE(is_prime(3825123056546413051U));
    EXPECT_EQ(previous_prime(UINT64_MAX), UINT64_MAX - 58);
}

TEST(PrimeDivisors, FindsWhatItCanAndKeepsTheRest) {
    using List = std::vector<Integer>;
    EXPECT_EQ(prime_divisors(-1).primes, List());
    EXPECT_EQ(prime_divisors(-360).primes, (List{2, 3, 5}));
    EXPECT_EQ(prime_divisors(pow(Integer(1009), 3) * 1013).primes, (List{1009, 1013}));
    const PrimeDivisors fermat = prime_divisors(pow(Integer(2), 64) + 1);
    EXPECT_EQ(fermat.primes, (List{274177, 67280421310721}));
    EXPECT_EQ(fermat.cofactor, 1);
    const Integer mersenne = pow(Integer(2), 521) - 1;
    const PrimeDivisors partial = prime_divisors(mersenne * 4 * 10007);
    EXPECT_EQ(partial.primes, (List{2, 10007}));
    EXPECT_EQ(partial.cofactor, mersenne);
}

}  // namespace
}  // namespace topzeta::engine
