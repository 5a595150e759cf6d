// The modular stage II against the plain one.
#include "zeta/evaluate/topological_sum.hpp"

#include <gtest/gtest.h>

#include "zeta/evaluate/pole_basis.hpp"
#include "zeta/evaluate/recover.hpp"

namespace topzeta::engine {
namespace {

// Some rays have no slope and many share a pole, which exercises constant terms and higher orders.
TopologicalPiece random_piece(Random& random, const Integer& scale = 1) {
    const std::size_t n = 2 + random.below(4);
    const auto form = [&](std::int64_t low, std::int64_t high) {
        LinearForm entries(n);
        for (Integer& entry : entries) entry = random.between(low, high);
        return entries;
    };
    TopologicalPiece piece{HalfOpenCone::orthant(n), {form(1, 2), {form(0, 1)}}, random.between(-3, 3)};
    for (auto k = random.below(4); k > 0; --k) piece.cone.add_inequality(form(-1, 2));
    piece.weight.constant[0] *= scale;
    return piece;
}

TEST(TopologicalSum, EqualsTheExactSumWithAndWithoutVectors) {
    const Moduli moduli(8);
    for (const bool vectorised : {false, has_avx2()}) {
        Random random(6);
        ModularIntegrator integrator(moduli, vectorised);
        TopologicalSum sum;
        RationalFunction expected;
        for (int round = 0; round < 40; ++round) {
            const TopologicalPiece piece = random_piece(random);
            TopologicalSum part;
            part.add(piece, integrator);
            ASSERT_TRUE(part.exact.is_zero());
            ASSERT_TRUE(part.value(1, moduli) == exact_integral(piece));
            sum.add(std::move(part), moduli);
            expected = expected + exact_integral(piece);
        }
        EXPECT_TRUE(sum.value(1, moduli) == expected);
    }
}

// The loops for one, two and three blocks are compiled apart.
TEST(TopologicalSum, EqualsTheExactIntegralForEachNumberOfBlocks) {
    Random random(8);
    for (std::size_t blocks = 2; blocks <= 4; ++blocks) {
        const Moduli moduli(blocks);
        ModularIntegrator integrator(moduli);
        for (int round = 0; round < 15; ++round) {
            const TopologicalPiece piece = random_piece(random);
            TopologicalSum sum;
            sum.add(piece, integrator);
            ASSERT_TRUE(sum.value(1, moduli) == exact_integral(piece));
        }
    }
}

// Cones over cubes, with poles for up to four words of slots. The largest takes its blocks in turn.
TEST(TopologicalSum, AgreesWithItsChecksOnConesWithManyPoles) {
    const Moduli moduli(20);
    for (const std::size_t k : {6, 7, 8, 9}) {
        TopologicalPiece piece{HalfOpenCone(k + 1), {LinearForm(k + 1), {coordinate_form(k + 1, k)}}, 1};
        for (std::size_t i = 0; i < k; ++i) {
            piece.cone.add_inequality(coordinate_form(k + 1, i));
            piece.cone.add_inequality(coordinate_form(k + 1, k) - coordinate_form(k + 1, i));
            piece.weight.constant[i] = i * i + 1;
        }
        std::optional<TermsByPole> first;
        for (const bool vectorised : {false, has_avx2()}) {
            ModularIntegrator integrator(moduli, vectorised);
            TopologicalSum sum;
            sum.add(piece, integrator);
            ASSERT_TRUE(sum.exact.is_zero());
            if (first) {
                EXPECT_TRUE(sum.modular.by_pole() == *first);
            } else {
                EXPECT_TRUE(sum.value(1, moduli).has_value());
                first = sum.modular.by_pole();
            }
        }
    }
}

TEST(TopologicalSum, TurnsToExactArithmeticForHugeWeights) {
    const Moduli moduli(1);
    ModularIntegrator integrator(moduli);
    Random random(7);
    for (const unsigned digits : {9, 15, 40}) {
        TopologicalPiece piece = random_piece(random, pow(Integer(10), digits));
        piece.cone = HalfOpenCone::orthant(piece.cone.ambient_dimension());
        piece.multiplicity = 1;
        TopologicalSum sum;
        sum.add(piece, integrator);
        EXPECT_FALSE(sum.exact.is_zero());
        EXPECT_TRUE(sum.value(1, moduli) == exact_integral(piece));
    }
}

TEST(TopologicalSum, TakesHugeHeightsAndTurnsAwayUnsuitablePrimes) {
    const Moduli moduli(3);
    ModularIntegrator integrator(moduli);
    TopologicalPiece tall{HalfOpenCone::orthant(2), {{1, 0}, {{1, 0}}}, -5};
    tall.cone.add_inequality(LinearForm{pow(Integer(10), 25), -1});
    // The two weights 2^16 s + 1 and s + 2^15 have the determinant 2^31 - 1, the first prime.
    const TopologicalPiece unsuitable{HalfOpenCone::orthant(2), {{1, 1 << 15}, {{1 << 16, 1}}}, 1};
    for (const bool is_tall : {true, false}) {
        TopologicalSum sum;
        sum.add(is_tall ? tall : unsuitable, integrator);
        EXPECT_EQ(sum.exact.is_zero(), is_tall);
        EXPECT_TRUE(sum.value(1, moduli) == exact_integral(is_tall ? tall : unsuitable));
    }
}

TEST(PoleBasis, ShortensCrowdedPolesAndIsUndone) {
    std::vector<Pole> poles;
    std::vector<Integer> denominator = {1};
    for (std::int64_t k = 1; k <= 20; ++k) {
        const Pole pole = poles.emplace_back(Pole{3 + 2 * k, -7 - 5 * k});
        denominator.emplace_back();
        for (std::size_t i = denominator.size(); i-- > 0;)
            denominator[i] = denominator[i] * pole.constant + (i > 0 ? denominator[i - 1] * pole.slope : 0);
    }
    const auto bits = [](const std::vector<Integer>& f) {
        return std::ranges::max(f, {}, &Integer::bit_length).bit_length();
    };
    const PoleBasis basis(poles);
    EXPECT_EQ(basis.in_s(basis.in_u(denominator)), denominator);
    EXPECT_LE(bits(basis.in_u(denominator)), basis.bits());
    EXPECT_LT(basis.bits(), bits(denominator) * 2 / 3);
}

TEST(Recover, RefusesWhenPrimesAreTooFewOrResiduesWrong) {
    TopologicalPiece piece{HalfOpenCone::orthant(2), {{1, 2}, {{1, 1}}}, pow(Integer(7), 150)};
    const auto sum_modulo = [&](const Moduli& moduli) {
        ModularIntegrator integrator(moduli);
        TopologicalSum sum;
        sum.add(piece, integrator);
        return sum.modular;
    };
    const Moduli few(1);
    const Moduli enough(2);
    EXPECT_FALSE(recover(sum_modulo(few), few).has_value());
    PartialFractions sum = sum_modulo(enough);
    EXPECT_TRUE(recover(sum, enough) == exact_integral(piece));

    // Residues of another function, which lift without trouble: only the check points can tell.
    piece.multiplicity = 1;
    const CheckValues checks = sum.checks;
    sum = sum_modulo(enough);
    sum.checks = checks;
    EXPECT_FALSE(recover(sum, enough).has_value());
}

}  // namespace
}  // namespace topzeta::engine
