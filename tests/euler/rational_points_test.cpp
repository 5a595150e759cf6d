#include "euler/rational_points.hpp"

#include <gtest/gtest.h>

#include "base/error.hpp"
#include "euler/small_fields.hpp"
#include "poly/random_polynomial.hpp"

namespace topzeta::engine {
namespace {

TEST(RationalPoints, AgreeWithBruteForce) {
    Random random(1);
    for (unsigned round = 0; round < 60; ++round) {
        TorusVariety variety{3, {}};
        for (unsigned i = 0; i <= round % 2; ++i)
            variety.equations.push_back(xyz::random_polynomial(random, 4, nullptr, -1));
        for (const unsigned p : {2, 3, 7})
            EXPECT_EQ(count_rational_points(variety, p), ResidueField{PrimeField(p)}.points(variety).size());
    }
}

// -1 is a square modulo p if and only if p = 1 modulo 4.
TEST(RationalPoints, RootsNeedNoEnumeration) {
    const LaurentPolynomial f = LaurentPolynomial::variable(1, 0, 2) + LaurentPolynomial::constant(1, 1);
    EXPECT_EQ(count_rational_points({1, {f}}, 1'000'000'009), 2);
    EXPECT_EQ(count_rational_points({1, {f}}, 1'000'000'007), 0);
    EXPECT_THROW(count_rational_points({3, {xyz::x + xyz::y}}, 1'000'000'007), GaveUp);
}

}  // namespace
}  // namespace topzeta::engine
