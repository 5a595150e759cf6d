#include "arith/word_echelon.hpp"

#include <gtest/gtest.h>

#include "arith/linear_algebra.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

TEST(WordEchelon, RecoversSmallFractions) {
    for (const Rational& x : {Rational(0), Rational(-1), Rational(7, 3), Rational(-30000, 30001)})
        EXPECT_EQ(WordEchelon::fraction(WordEchelon::residue(x * 5), WordEchelon::residue(5)), x);
    EXPECT_EQ(WordEchelon::residue(Rational(1, INT32_MAX)), 0U);
}

TEST(WordEchelon, HasTheRankOverTheRationals) {
    Random random(31);
    WordEchelon echelon;
    for (int round = 0; round < 50; ++round) {
        echelon.reset(0);
        Matrix<Number> rows(0, 8);
        for (std::size_t i = 0; i < 9; ++i) {
            rows.resize_rows(i + 1);
            WordEchelon::Row row;
            for (std::uint32_t column = 8; column-- > 0;) {
                if (random.below(4) > 0) continue;
                const Rational entry = random.below(2) == 0 ? Rational(1) : Rational(-2, 3);
                rows(i, column) = entry;
                row.push_back({column, WordEchelon::residue(entry)});
            }
            WordEchelon::Row remainder = row;
            echelon.reduce(remainder);
            EXPECT_EQ(echelon.add(row), !remainder.empty());
            ASSERT_EQ(echelon.rank(), rank(rows));
        }
    }
}

}  // namespace
}  // namespace topzeta::engine
