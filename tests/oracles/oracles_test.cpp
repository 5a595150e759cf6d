#include <gtest/gtest.h>

#include "oracles/programs.hpp"
#include "support/polynomial_systems.hpp"

namespace topzeta::engine::oracles {
namespace {

TEST(Normaliz, FindsTheSameVolumes) {
    Random random(1);
    for (int round = 0; round < 100; ++round) {
        const std::size_t dimension = 3 + random.below(7);
        const std::size_t inequalities = 1 + random.below(8);
        const ConeInput cone = random_cone(random, dimension, inequalities, random.below(3));
        const Rational expected = volume_by_normaliz(cone);
        EXPECT_EQ(volume_by_triangulation(cone), expected) << round;
        EXPECT_EQ(volume_by_descent(cone), expected) << round;
    }
}

TEST(Singular, FindsTheSameBases) {
    Random random(2);
    for (std::size_t round = 0; round < 100; ++round) {
        const std::uint64_t p = std::array<std::uint64_t, 4>{0, 2, 101, 32003}[round % 4];
        const PolynomialRing ring{3 + random.below(2), p, random.below(3)};
        const Exponent degree = p != 0 && ring.variables == 3 ? 2 : 1;
        const auto system = random_system(random, {ring.variables, 2 + random.below(2), 4, degree, 5});
        const std::vector<LaurentPolynomial> expected = basis_by_singular(system, ring);
        EXPECT_EQ(sorted_polynomials(f4(system, ring)), expected) << round;
        EXPECT_EQ(sorted_polynomials(buchberger(system, ring)), expected) << round;
    }
}

TEST(Gfan, FindsTheSameMixedVolumes) {
    Random random(3);
    for (int round = 0; round < 100; ++round) {
        const std::size_t n = 2 + random.below(4);
        const auto system = random_system(random, {n, n, 3 + random.below(3), 3});
        EXPECT_EQ(mixed_volume_by_homotopy(system), mixed_volume_by_gfan(system)) << round;
    }
}

}  // namespace
}  // namespace topzeta::engine::oracles
