// SmallVector against std::vector, with entries that own memory and entries that do not.
#include "arith/small_vector.hpp"

#include <gtest/gtest.h>

#include "arith/matrix.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

Integer random_entry(Random& random) { return pow(Integer(random.between(-9, 9)), random.below(3) * 20); }

TEST(SmallVector, BehavesLikeAVectorInPlaceAndOnTheHeap) {
    using Vector = SmallVector<Integer, 3>;
    Random random(1);
    Vector small;
    std::vector<Integer> plain;
    for (int round = 0; round < 2000; ++round) {
        const Integer entry = random_entry(random);
        const auto at = static_cast<std::ptrdiff_t>(random.below(plain.size() + 1));
        switch (random.below(6)) {
            case 0:
                small.push_back(entry);
                plain.push_back(entry);
                break;
            case 1:
                small.insert(small.begin() + at, entry);
                plain.insert(plain.begin() + at, entry);
                break;
            case 2:
                small.erase(small.begin() + at / 2, small.begin() + at);
                plain.erase(plain.begin() + at / 2, plain.begin() + at);
                break;
            case 3:
                plain.resize(random.below(8));
                small.resize(plain.size());
                break;
            case 4:
                small = Vector(small);
                break;
            default:
                Vector moved = std::move(small);
                small = moved;
        }
        ASSERT_TRUE(std::ranges::equal(small, plain));
        const std::vector<Integer> other{entry};
        ASSERT_EQ(small < Vector(other), plain < other);
    }
}

TEST(Matrix, GainsAndLosesColumnsWithItsLargeEntriesIntact) {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        Matrix<Integer> before(random.below(6), random.below(6));
        for (Integer& entry : before.entries()) entry = random_entry(random);
        const std::size_t gone = random.below(before.columns() + 1);
        Matrix<Integer> after = before;
        after.append_zero_column();
        after.erase_column(gone);
        Matrix<Integer> expected(before.rows(), before.columns());
        for (std::size_t i = 0; i < before.rows(); ++i) {
            for (std::size_t j = 0; j < before.columns(); ++j) {
                if (j != gone) expected(i, j < gone ? j : j - 1) = before(i, j);
            }
        }
        ASSERT_TRUE(after == expected);
    }
}

}  // namespace
}  // namespace topzeta::engine
