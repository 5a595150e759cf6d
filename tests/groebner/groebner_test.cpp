#include <gtest/gtest.h>

#include <algorithm>

#include "arith/prime_field.hpp"
#include "base/control.hpp"
#include "groebner/ideal.hpp"
#include "groebner/random_primes.hpp"
#include "support/polynomial_systems.hpp"

namespace topzeta::engine {
namespace {

using System = std::vector<LaurentPolynomial>;

constexpr std::uint64_t large_prime = (std::uint64_t{1} << 63U) - 25;

// Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, section 2.7.
TEST(GroebnerBasis, MatchesTheTextbook) {
    const Variables x{2};
    const System generators{pow(x[0], 3) - x(2) * x[0] * x[1],
                            x[0] * x[0] * x[1] - x(2) * x[1] * x[1] + x[0]};
    const System expected{x[1] * x[1] - x(Rational(1, 2)) * x[0], x[0] * x[1], x[0] * x[0]};
    EXPECT_EQ(buchberger(generators, {2}).polynomials, expected);
    EXPECT_EQ(f4(generators, {2}).polynomials, expected);
}

TEST(GroebnerBasis, HandlesTheZeroAndUnitIdeals) {
    const Variables x{2};
    for (const auto algorithm : {buchberger, f4}) {
        EXPECT_TRUE(algorithm({}, {2}, nullptr).polynomials.empty());
        EXPECT_TRUE(algorithm(System{x(0), x(5) * x[0]}, {2, 5}, nullptr).polynomials.empty());
        EXPECT_TRUE(algorithm(System{x[0], x[0] + x(3), x[1]}, {2}, nullptr).is_unit_ideal());
        EXPECT_TRUE(algorithm(System{Variables{0}(7)}, {0}, nullptr).is_unit_ideal());
    }
}

TEST(GroebnerBasis, BothAlgorithmsAgreeOverEveryKindOfField) {
    const Field gaussian = std::make_shared<const NumberField>(NumberField{{1, 0, 1}});
    Random random(1);
    for (std::size_t round = 0; round < 120; ++round) {
        const std::uint64_t p = std::array<std::uint64_t, 5>{0, 0, 2, 7, large_prime}[round % 5];
        const PolynomialRing ring{3, p, random.below(2)};
        System system = random_system(random, {3, 2 + random.below(2), 3, p == 0 ? 1 : 2},
                                      round % 5 == 0 ? gaussian : nullptr);
        const GroebnerBasis basis = f4(system, ring);
        ASSERT_EQ(basis, buchberger(system, ring)) << round;
        system.push_back(system[0] * system[1] + system[1]);
        std::ranges::reverse(system);
        ASSERT_EQ(basis, f4(system, ring)) << round;
    }
}

// F4 keeps a row over one denominator, and Buchberger's algorithm each fraction by itself.
TEST(GroebnerBasis, BothAlgorithmsAgreeOnLongFractions) {
    Random random(3);
    for (std::size_t round = 0; round < 30; ++round) {
        System system = random_system(random, {3, 3, 4, 1, 1'000'000'000'000});
        system[0] = system[0] + system[1] * Number(Rational(1, pow(Integer(6), round)));
        ASSERT_EQ(f4(system, {3}), buchberger(system, {3})) << round;
    }
}

TEST(GroebnerBasis, ReducesModuloEveryGoodPrime) {
    Random random(2);
    for (std::size_t round = 0; round < 40; ++round) {
        const System system = random_system(random, {3, 3, 3, 1, 3});
        BadPrimes bad;
        const GroebnerBasis basis = (round % 2 == 0 ? f4 : buchberger)(system, {3}, &bad);
        for (const std::uint64_t p : {2, 3, 5, 7, 11}) {
            if (bad.product().residue(p) == 0) continue;
            const GroebnerBasis modular = f4(system, {3, p});
            EXPECT_EQ(modular.leading_monomials, basis.leading_monomials);
            EXPECT_EQ(modular, f4(basis.polynomials, {3, p}));
        }
    }
}

TEST(GroebnerBasis, ObeysABudget) {
    EXPECT_FALSE(within_budget(100'000, [] { return f4(cyclic_system(8), {8}); }));
    EXPECT_FALSE(within_budget(100'000, [] { return buchberger(cyclic_system(8), {8, large_prime}); }));
}

TEST(Ideal, CountsTheCyclicRoots) {
    EXPECT_EQ(quotient_dimension(f4(cyclic_system(3), {3}), 3), 6U);
    EXPECT_EQ(quotient_dimension(f4(cyclic_system(4), {4}), 4), std::nullopt);
    EXPECT_EQ(quotient_dimension(buchberger(cyclic_system(5), {5}), 5), 70U);
    EXPECT_EQ(quotient_dimension(f4(cyclic_system(6), {6, large_prime}), 6), 156U);
    EXPECT_EQ(quotient_dimension(f4(System{Variables{2}(1)}, {2}), 2), 0U);
}

TEST(Ideal, SaturationRemovesComponents) {
    const Variables x{3};
    const System system{x[0] * x[0] * (x[1] - x(1)), x[0] * (x[2] * x[2] - x[1])};
    EXPECT_EQ(saturate(system, x[0]).polynomials, (System{x[1] - x(1), x[2] * x[2] - x(1)}));
    EXPECT_TRUE(saturate(system, x[0] * (x[1] - x(1))).is_unit_ideal());
}

TEST(Ideal, RadicalMembershipNamesExactlyTheBadPrimes) {
    const Variables x{2};
    const System system{pow(x[0] - x[1], 3), x[1] * x[1]};
    EXPECT_TRUE(is_in_radical(x[0], system));
    EXPECT_FALSE(is_in_radical(x[0] + x(1), system));
    // The resultant is 13, and the leading coefficient 2 does no harm.
    BadPrimes bad;
    EXPECT_TRUE(is_in_radical(x(1), System{x(2) * x[0] - x(3), x[0] * x[0] + x(1)}, &bad));
    EXPECT_EQ(bad.product(), 13);
}

// The coefficients make exact arithmetic slow. Cyclic roots are too small to satisfy the last equation.
TEST(Ideal, RadicalMembershipIsDecidedModuloRandomPrimes) {
    const Variables x{5};
    const Number large =
        Number(std::make_shared<const NumberField>(NumberField{{-2, 0, 1}}), {pow(Integer(3), 99), 1});
    System system = cyclic_system(5);
    for (LaurentPolynomial& f : system) f = substitute(f, 0, x[0] + x(large) * x[1]);
    const LaurentPolynomial first = x[0] + x(large) * x[1];
    EXPECT_FALSE(is_in_radical(first - x(1), system));
    system.push_back(first + x[2] * x[3] - x(large));
    EXPECT_TRUE(is_in_radical(x(1), system));
}

TEST(Ideal, RandomPrimesGrowInNumberWithTheBound) {
    EXPECT_EQ(unlucky_primes_bound(cyclic_system(3)), 6 * 4 * (1 + 16 * 4));
    EXPECT_EQ(enough_random_primes(1000).size(), 4U);                  // 45 bits each
    EXPECT_EQ(enough_random_primes(pow(Integer(2), 44)).size(), 16U);  // 10 bits each
    EXPECT_TRUE(enough_random_primes(pow(Integer(2), 55)).empty());
}

TEST(Ideal, FindsMinimalPolynomials) {
    const Variables x{2};
    const Variables z{1};
    EXPECT_EQ(minimal_polynomial_modulo(x[0] + x[1], System{x[0] * x[0] - x(2), x[1] * x[1] - x(3)}),
              pow(z[0], 4) - z(10) * z[0] * z[0] + z(1));
}

}  // namespace
}  // namespace topzeta::engine
