#include "poly/laurent_polynomial.hpp"

#include <gtest/gtest.h>

#include "base/error.hpp"
#include "poly/random_polynomial.hpp"
#include "poly/rational_function.hpp"

namespace topzeta::engine {
namespace {

using namespace xyz;

const std::vector<Number> sample_point = {Rational(101, 7), -1009, Rational(13, 10007)};

Number value_of(const LaurentPolynomial& f) { return evaluate(f, sample_point); }

TEST(LaurentPolynomial, ArithmeticCommutesWithEvaluation) {
    Random random(1);
    const Field gaussian = std::make_shared<const NumberField>(NumberField{{1, 0, 1}});
    for (unsigned trial = 0; trial < 60; ++trial) {
        const Field field = trial % 4 == 0 ? gaussian : nullptr;
        const LaurentPolynomial f = random_polynomial(random, 6, field, -2);
        const LaurentPolynomial g = random_polynomial(random, 4, field, -1);
        EXPECT_EQ(value_of(f + g), value_of(f) + value_of(g));
        EXPECT_EQ(value_of(f - g), value_of(f) - value_of(g));
        EXPECT_EQ(value_of(f * pow(g, 3)), value_of(f) * pow(value_of(g), 3));
        EXPECT_EQ((f + g - g).hash(), f.hash());
        EXPECT_EQ(divide_exactly(f * g, g), f);
        EXPECT_EQ(divide_exactly(f * g + x, g).has_value(), g.is_term());
        EXPECT_EQ(derivative(f * g, 1), derivative(f, 1) * g + f * derivative(g, 1));
        const std::vector<Integer> direction = {1, random.between(-1, 1), 0};
        EXPECT_EQ(initial_form(f * g, direction), initial_form(f, direction) * initial_form(g, direction));
        EXPECT_EQ(normalised(f * g.term_at(0)), normalised(f));
        const LaurentPolynomial h = normalised(f);
        EXPECT_EQ(value_of(substitute(h, 0, g)),
                  evaluate(h, std::vector{value_of(g), sample_point[1], sample_point[2]}));
    }
}

TEST(LaurentPolynomial, ShowsItsParts) {
    const LaurentPolynomial inverse = LaurentPolynomial::variable(3, 1, -1);
    const LaurentPolynomial f = x * x * inverse * Rational(-2, 3) + x * z * 4 - x;
    EXPECT_EQ(to_string(f, std::vector<std::string>{"x", "y"}), "-2/3*x^2*y^-1 + 4*x*X3 - x");
    EXPECT_EQ(f.monomial_content(), (Monomial{1, -1, 0}));
    EXPECT_EQ(normalised(f), x * 2 - y * z * 12 + y * 3);
    EXPECT_EQ(coefficient_of(f, 0, 1), z * 4 - c(1));
    EXPECT_EQ(initial_form(f, std::vector<Integer>{1, 0, 0}), x * z * 4 - x);
    EXPECT_EQ(rename_variables(x * y - z * z + x, 3, std::vector<std::size_t>{2, 2, 2}), z);
    EXPECT_THROW(LaurentPolynomial::variable(3, 0, INT32_MAX) * x, GaveUp);
}

TEST(RationalFunction, HasOneFormForEachFunction) {
    const RationalFunction f((x * x - y * y) * 6, {{(y - x) * z * 4, 2}, {c(Rational(1, 3)), 1}});
    EXPECT_EQ(f.numerator(), (x + y) * 9);
    EXPECT_EQ(f.denominator(), (x - y) * z * z * 8);
    EXPECT_EQ(f.constant(), 8);
    RationalFunction telescope(3);
    for (int k = 0; k < 6; ++k) telescope = telescope + RationalFunction(c(1), {{x + c(k)}, {x + c(k + 1)}});
    EXPECT_TRUE(telescope == RationalFunction(c(6), {{x}, {x + c(6)}}));
    EXPECT_TRUE(f + f * RationalFunction(c(-1), {}) == RationalFunction(3));
}

TEST(RationalFunction, ArithmeticCommutesWithEvaluation) {
    Random random(2);
    const std::vector<LaurentPolynomial> poles = {c(1) - x * y, x * 2 + c(4), y * 3, x + y + z, c(-5)};
    const auto random_function = [&] {
        const auto pole = [&] { return poles[random.below(poles.size())]; };
        return RationalFunction(random_polynomial(random, 3, nullptr, -1) * pole(),
                                {{pole(), 2}, {pole(), 1}});
    };
    for (unsigned trial = 0; trial < 40; ++trial) {
        const RationalFunction f = random_function();
        const RationalFunction g = random_function();
        EXPECT_EQ((f + g).evaluate(sample_point), f.evaluate(sample_point) + g.evaluate(sample_point));
        EXPECT_EQ((f * g).evaluate(sample_point), f.evaluate(sample_point) * g.evaluate(sample_point));
        EXPECT_TRUE((f + g) * f == f * f + g * f);
    }
}

}  // namespace
}  // namespace topzeta::engine
