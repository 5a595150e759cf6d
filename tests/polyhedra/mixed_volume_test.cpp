#include "polyhedra/mixed_volume.hpp"

#include <gtest/gtest.h>

#include "polyhedra/face_descent.hpp"
#include "support/polynomial_systems.hpp"

namespace topzeta::engine {
namespace {

std::vector<Polytope> newton_polytopes(const std::vector<LaurentPolynomial>& system) {
    std::vector<Polytope> polytopes;
    polytopes.reserve(system.size());
    for (const LaurentPolynomial& f : system) polytopes.push_back(newton_polytope(f));
    return polytopes;
}

// n! vol(P), as an integral over the cone on P.
Rational volume_by_descent(const Polytope& polytope) {
    const std::size_t n = polytope.ambient_dimension();
    if (polytope.dimension() < n) return 0;
    HalfOpenCone dual(n + 1);
    for (std::size_t v = 0; v < polytope.vertices().rows(); ++v) {
        LinearForm point = coordinate_form(n + 1, n);
        add_multiple(point, 1, polytope.vertices().row(v));
        dual.add_inequality(point);
    }
    HalfOpenCone cone(n + 1);
    for (std::size_t r = 0; r < dual.rays().rows(); ++r) cone.add_inequality(dual.rays().vector(r));
    return evaluate_descent(
        descend(cone), Rational(1), [](const Integer& height, const Rational& x) { return x * height; },
        [&](const Rational& x, std::size_t ray) { return x / cone.rays()(ray, n); });
}

// Heights of two bits are seldom generic, and exponents of 30 bits leave the machine words.
TEST(MixedVolume, IsAnAlternatingSumOfVolumes) {
    Random random(4);
    for (int round = 0; round < 90; ++round) {
        const std::size_t n = 1 + random.below(round % 9 == 0 ? 4 : 3);
        const Exponent degree = round % 5 == 1 ? 1'000'000'000 : 1 + round % 3;
        const auto polytopes = newton_polytopes(random_system(random, {n, n, 2 + random.below(4), degree}));
        Rational sum;
        for (unsigned subset = 1; subset < 1U << n; ++subset) {
            Polytope part(Matrix<Integer>(1, n));
            for (std::size_t j = 0; j < n; ++j) {
                if ((subset >> j & 1U) != 0) part = minkowski_sum(part, polytopes[j]);
            }
            sum += volume_by_descent(part) * ((n - std::popcount(subset)) % 2 == 0 ? 1 : -1);
        }
        for (std::size_t k = 2; k <= n; ++k) sum /= k;
        EXPECT_EQ(Rational(mixed_volume(polytopes)), sum) << round;
        EXPECT_EQ(Rational(mixed_volume(polytopes, 2)), sum) << round;
    }
}

TEST(MixedVolume, MatchesKnownValues) {
    const Variables x{3};
    const LaurentPolynomial plane = x(1) + x[0] + x[1] + x[2];
    const LaurentPolynomial cube = (x(1) + x[0]) * (x(1) + x[1]) * (x(1) + x[2]);
    EXPECT_EQ(mixed_volume(newton_polytopes({pow(plane, 2), pow(plane, 3), pow(plane, 4)})), 24);
    EXPECT_EQ(mixed_volume(newton_polytopes({cube, cube, cube})), 6);
    EXPECT_EQ(mixed_volume(newton_polytopes({x(1) + x[0], x(1) + x[0] * x[0], cube})), 0);
    EXPECT_EQ(mixed_volume(newton_polytopes({x[0], cube, cube})), 0);
    EXPECT_EQ(mixed_volume(newton_polytopes(cyclic_system(5))), 70);
    EXPECT_EQ(mixed_volume(newton_polytopes(cyclic_system(7))), 924);
    EXPECT_EQ(mixed_volume(newton_polytopes(cyclic_system(8)), 3), 2560);
}

// The volume of P + Q is the sum of binomial(n, k) MV(k copies of P, n - k copies of Q).
TEST(MixedVolume, ExpandsTheVolumeOfAMinkowskiSum) {
    const auto volume = [](const Polytope& polytope) { return mixed_volumes({&polytope, 1})[{3}]; };
    Random random(3);
    for (int round = 0; round < 20; ++round) {
        const std::vector<Polytope> pair = newton_polytopes(random_system(random, {3, 2, 5, 3}));
        auto mixed = mixed_volumes(pair);
        const Integer expansion = volume(pair[0]) + 3 * mixed[{2, 1}] + 3 * mixed[{1, 2}] + volume(pair[1]);
        EXPECT_EQ(volume(minkowski_sum(pair[0], pair[1])), expansion);
        EXPECT_EQ(mixed_volume(std::vector{pair[0], pair[1], pair[0]}), (mixed[{2, 1}]));
    }
}

}  // namespace
}  // namespace topzeta::engine
