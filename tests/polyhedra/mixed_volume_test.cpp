#include "polyhedra/mixed_volume.hpp"

#include <gtest/gtest.h>

#include "support/polynomial_systems.hpp"

namespace topzeta::engine {
namespace {

std::vector<Polytope> newton_polytopes(const std::vector<LaurentPolynomial>& system) {
    std::vector<Polytope> polytopes;
    polytopes.reserve(system.size());
    for (const LaurentPolynomial& f : system) polytopes.push_back(newton_polytope(f));
    return polytopes;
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
