#include "arith/number.hpp"

#include <gtest/gtest.h>

#include "arith/bad_primes.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

Field root_field(std::vector<Rational> minimal_polynomial) {
    return std::make_shared<const NumberField>(NumberField{std::move(minimal_polynomial)});
}

TEST(Rational, StaysInLowestTerms) {
    EXPECT_EQ(Rational(6, -8).to_string(), "-3/4");
    EXPECT_EQ(Rational(0, -8), 0);
    EXPECT_LT(Rational(-1, 2), Rational(1, -3));
    EXPECT_THROW(Rational(1) / 0, InternalError);
    Rational harmonic;
    for (int n = 1; n <= 50; ++n) harmonic += Rational(1, n);
    EXPECT_EQ(harmonic.to_string(), "13943237577224054960759/3099044504245996706400");
    for (int n = 1; n <= 50; ++n) harmonic -= Rational(n) / (n * n);
    EXPECT_EQ(harmonic.hash(), Rational().hash());
}

TEST(Number, ObeysTheFieldAxioms) {
    Random random(1);
    const Field field = root_field({Rational(-1, 2), 1, 0, 0, 1});
    const auto random_number = [&] {
        std::vector<Rational> coordinates(2 + random.below(3));
        for (Rational& c : coordinates) c = Rational(random.between(-9, 9), random.between(1, 4));
        coordinates[1] = random.between(1, 5);
        return Number(field, coordinates);
    };
    for (unsigned trial = 0; trial < 50; ++trial) {
        const Number a = random_number();
        const Number b = random_number();
        const Number c = random_number();
        EXPECT_EQ((a + b) * c, a * c + b * c);
        EXPECT_EQ((a * b) * c, a * (b * c));
        EXPECT_EQ((a * b / b).hash(), a.hash());
        EXPECT_TRUE((pow(a, -3) * a * a * a).is_one());
        EXPECT_TRUE((a - a).is_zero());
        EXPECT_EQ((a * b).norm(), a.norm() * b.norm());
    }
}

TEST(Number, KnowsACubeRoot) {
    const Number a = Number::generator(root_field({-2, 0, 0, 1}));
    EXPECT_TRUE(pow(a, 3).is_rational());
    EXPECT_EQ((a - 1).inverse(), a * a + a + 1);
    EXPECT_EQ((a * a * 2 - a - 1).to_string(), "2*a^2 - a - 1");
    // The norm of x + y a + z a^2 is x^3 + 2 y^3 + 4 z^3 - 6 x y z.
    EXPECT_EQ((a * a * 5 - a * 3 + 1).norm(), 1 - 54 + 500 + 90);
    EXPECT_EQ((a - 3).norm(), -25);
    const Number b = Number::generator(root_field({-2, 0, 0, 0, 0, 0, 1}));
    EXPECT_EQ(embed(a * a + 1, b * b), pow(b, 4) + 1);
    EXPECT_THROW(a + b, InternalError);
}

TEST(BadPrimes, CollectsNormsAndDenominators) {
    BadPrimes bad;
    bad.require_integral(Rational(7, 2));
    EXPECT_EQ(bad.product(), 2);
    bad.require_unit(Rational(-3, 2));
    EXPECT_EQ(bad.product(), 6);
    BadPrimes other;
    other.require_unit(Number::generator(root_field({1, 0, 1})) + 2);
    bad.merge(other);
    EXPECT_EQ(bad.product(), 30);
    EXPECT_TRUE(bad.is_bounded());
    other.lose_track();
    bad.merge(other);
    EXPECT_FALSE(bad.is_bounded());
}

}  // namespace
}  // namespace topzeta::engine
