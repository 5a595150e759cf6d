#include "arith/linear_algebra.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "arith/normal_forms.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

// Often singular, and sometimes with entries beyond a machine word.
Matrix<Integer> random_integer_matrix(std::size_t rows, std::size_t columns, Random& random) {
    const std::size_t inner = 1 + random.below(5);
    const Integer large = random.below(4) == 0 ? pow(Integer(10), 20) : 0;
    Matrix<Integer> left(rows, inner);
    Matrix<Integer> right(inner, columns);
    for (Integer& x : left.entries()) x = random.between(-2, 2);
    for (Integer& x : right.entries()) x = random.between(-3, 3);
    for (Integer& x : right.entries()) x += large * random.below(2);
    return left * right;
}

template <class Scalar>
Scalar leibniz_determinant(const Matrix<Scalar>& a) {
    std::vector<std::size_t> image(a.rows());
    std::iota(image.begin(), image.end(), 0);
    Scalar sum;
    do {
        Scalar term = 1;
        for (std::size_t i = 0; i < a.rows(); ++i) {
            term *= a(i, image[i]);
            for (std::size_t j = 0; j < i; ++j) term = image[j] > image[i] ? -term : term;
        }
        sum += term;
    } while (std::next_permutation(image.begin(), image.end()));
    return sum;
}

template <class Scalar>
void check_square_matrix(const Matrix<Scalar>& a) {
    EXPECT_EQ(determinant(a), leibniz_determinant(a));
    const auto coefficients = characteristic_polynomial(a);
    for (std::size_t x = 0; x <= a.rows(); ++x) {
        Scalar value;
        for (std::size_t k = coefficients.size(); k-- > 0;) value = value * x + coefficients[k];
        EXPECT_EQ(value, leibniz_determinant(Scalar(x) * Matrix<Scalar>::identity(a.rows()) - a));
    }
}

TEST(LinearAlgebra, MultipliesRowsByColumns) {
    const Matrix<Integer> a{{1, 2, 0}, {0, -1, 3}};
    EXPECT_EQ(a * transpose(a), (Matrix<Integer>{{5, -2}, {-2, 10}}));
    EXPECT_EQ(a + a, Integer(2) * a);
    EXPECT_EQ(row_times(std::vector<Integer>{2, 1}, a), (std::vector<Integer>{2, 3, 3}));
    EXPECT_THROW(a * a, InternalError);
    EXPECT_FALSE(to_integers(Matrix<Number>{{Rational(1, 2)}}));
}

TEST(LinearAlgebra, DeterminantsKernelsAndSolutions) {
    const Number i = Number::generator(std::make_shared<NumberField>(NumberField{{1, 0, 1}}));
    Random random(2);
    for (int trial = 0; trial < 200; ++trial) {
        const std::size_t rows = random.below(5);
        const std::size_t columns = trial % 2 == 0 ? rows : random.below(5);
        const Matrix<Integer> integers = random_integer_matrix(rows, columns, random);
        Matrix<Number> a = to_numbers(integers);
        EXPECT_EQ(rank(integers), rank(a));
        if (trial % 3 == 0) a = a + i / 3 * to_numbers(random_integer_matrix(rows, columns, random));

        const EchelonForm echelon = reduced_echelon_form(a);
        EXPECT_EQ(echelon.pivots.size(), rank(a));
        EXPECT_EQ(solve(echelon.rows, a).value() * echelon.rows, a);
        const Matrix<Number> kernel = left_kernel(a);
        EXPECT_TRUE(is_zero(kernel * a));
        EXPECT_EQ(rank(kernel) + rank(a), rows);
        EXPECT_EQ(solve(a, Matrix<Number>::identity(columns)).has_value(), rank(a) == columns);
        if (rows != columns) continue;
        check_square_matrix(integers);
        check_square_matrix(a);
        if (const auto back = inverse(a)) {
            EXPECT_EQ(a * *back, Matrix<Number>::identity(rows));
        } else {
            EXPECT_EQ(determinant(a), 0);
        }
    }
}

TEST(NormalForms, HaveTheirDefiningProperties) {
    Random random(3);
    for (int trial = 0; trial < 300; ++trial) {
        const std::size_t rows = random.below(6);
        const Matrix<Integer> a = random_integer_matrix(rows, random.below(6), random);

        const auto [form, transformation, pivots] = hermite_form(a);
        EXPECT_EQ(transformation * a, form);
        EXPECT_EQ(abs(determinant(transformation)), 1);
        EXPECT_EQ(pivots, reduced_echelon_form(to_numbers(a)).pivots);
        for (std::size_t k = 0; k < pivots.size(); ++k) {
            for (std::size_t r = 0; r < rows; ++r) {
                const Integer& entry = form(r, pivots[k]);
                EXPECT_TRUE(r > k    ? entry == 0
                            : r == k ? entry > 0
                                     : entry >= 0 && entry < form(k, pivots[k]));
            }
        }

        const auto [divisors, left, right] = smith_form(a);
        Matrix<Integer> diagonal(rows, a.columns());
        for (std::size_t k = 0; k < divisors.size(); ++k) {
            diagonal(k, k) = divisors[k];
            EXPECT_TRUE(divisors[k] > 0 && (k == 0 || divisors[k] % divisors[k - 1] == 0));
        }
        EXPECT_EQ(left * a * right, diagonal);
        EXPECT_EQ(abs(determinant(left) * determinant(right)), 1);

        const Matrix<Integer> kernel = integer_kernel(a);
        EXPECT_TRUE(is_zero(kernel * a));
        EXPECT_EQ(smith_form(kernel).divisors, std::vector<Integer>(rows - rank(a), 1));
        const Matrix<Integer> saturated = saturation(a);
        EXPECT_EQ(smith_form(saturated).divisors, std::vector<Integer>(rank(a), 1));
        EXPECT_TRUE(solve(to_numbers(saturated), to_numbers(a)));
    }
    EXPECT_EQ(smith_form({{6, 0}, {0, 4}}).divisors, (std::vector<Integer>{2, 12}));
    EXPECT_EQ(lattice_basis({{2, 4}, {3, 6}, {0, 5}}), (Matrix<Integer>{{1, 2}, {0, 5}}));
}

}  // namespace
}  // namespace topzeta::engine
