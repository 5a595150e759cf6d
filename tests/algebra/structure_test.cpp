#include "algebra/structure.hpp"

#include <gtest/gtest.h>

#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

std::vector<std::size_t> central_dimensions(const Algebra& algebra) {
    std::vector<std::size_t> dimensions;
    for (const auto& term : lower_central_series(algebra)) dimensions.push_back(term.rows());
    return dimensions;
}

TEST(Structure, RecognisesNilpotentLieAlgebrasOnAnyBasis) {
    Random random(1);
    const Algebra fil4 =
        on_random_basis(algebra_from_table(5, -1, {{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {2, 3, 5}}), 8, random);
    const Algebra affine = on_random_basis(algebra_from_table(2, -1, {{1, 2, 2}}), 3, random);
    EXPECT_TRUE(is_lie(fil4) && is_nilpotent(fil4));
    EXPECT_EQ(central_dimensions(fil4), (std::vector<std::size_t>{5, 3, 2, 1, 0}));
    const Algebra sum = direct_sum(affine, fil4);
    EXPECT_TRUE(is_lie(sum) && !is_nilpotent(sum));
    EXPECT_EQ(central_dimensions(sum), (std::vector<std::size_t>{7, 4, 3, 2, 1}));
    EXPECT_TRUE(has_nilpotent_operators(as_subalgebra_problem(fil4, Subobjects::ideals)));
    EXPECT_FALSE(has_nilpotent_operators(as_subalgebra_problem(sum, Subobjects::ideals)));
}

TEST(Structure, NamesTheTripleThatBreaksJacobi) {
    const Algebra broken = algebra_from_table(5, -1, {{1, 2, 3}, {3, 4, 5}});
    EXPECT_EQ(jacobi_violation(broken), (std::array<std::size_t, 3>{0, 1, 3}));
    EXPECT_FALSE(is_lie(broken));
    EXPECT_FALSE(is_lie(algebra_from_table(3, 1, {{1, 2, 3}})));
}

TEST(Structure, DirectSumsKeepOperatorsAndBlocks) {
    Algebra a(1);
    a.operators = {Matrix<Number>{{2}}};
    Algebra b(2);
    b.operators = {Matrix<Number>{{0, 1}, {0, 0}}};
    EXPECT_EQ(direct_sum(a, b).blocks, std::vector<std::size_t>{3});
    b.blocks = {1, 1};
    const Algebra sum = direct_sum(a, b);
    EXPECT_EQ(sum.blocks, (std::vector<std::size_t>{1, 1, 1}));
    EXPECT_EQ(sum.operators.at(0), (Matrix<Number>{{2, 0, 0}, {0, 0, 0}, {0, 0, 0}}));
    EXPECT_EQ(sum.operators.at(1), (Matrix<Number>{{0, 0, 0}, {0, 0, 1}, {0, 0, 0}}));
}

TEST(Structure, ChangeOfBasisKeepsTheSidesApart) {
    const Algebra algebra = algebra_from_table(3, 0, {{1, 2, 3}});
    const Algebra changed = change_basis(algebra, {{0, 2, 0}, {1, 0, 0}, {0, 0, 4}});
    EXPECT_EQ(changed.products, algebra_from_table(3, 0, {{2, 1, 3, Rational(1, 2)}}).products);
}

}  // namespace
}  // namespace topzeta::engine
