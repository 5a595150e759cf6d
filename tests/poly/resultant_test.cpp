// Resultants against the product over roots, and long gcds against known factors.
#include "poly/resultant.hpp"

#include <gtest/gtest.h>

#include "base/random.hpp"
#include "poly/factor.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

Univariate random_univariate(Random& random, std::size_t length, const Number& generator = 0) {
    Univariate f(length);
    for (Number& c : f)
        c = Number(random.between(-900, 900)) / random.between(1, 3) + generator * random.between(-2, 2);
    if (f.back().is_zero()) f.back() = 1;
    return f;
}

// For f = c(x) (y - r_1(x)) .. (y - r_m(x)), the resultant with g is c^deg(g) g(r_1) .. g(r_m).
TEST(Resultant, IsTheProductOverTheRoots) {
    Random random(16);
    const Field field = std::make_shared<const NumberField>(NumberField{{-2, 0, 0, 1}});
    const LaurentPolynomial y = LaurentPolynomial::variable(2, 1);
    for (int trial = 0; trial < 60; ++trial) {
        const Number generator = trial % 3 == 0 ? Number::generator(field) : 0;
        const auto in_x = [&] {
            return at_monomial(random_univariate(random, 1 + random.below(3), generator), Monomial{1, 0})
                .times_term(Monomial{static_cast<Exponent>(random.below(3)), 0});
        };
        const LaurentPolynomial vanishing =
            LaurentPolynomial::variable(2, 0) - LaurentPolynomial::constant(2, 2);
        LaurentPolynomial g = in_x() * vanishing;  // the degree drops at a point of interpolation
        for (std::size_t k = random.below(4); k > 0; --k) g = g * y + in_x();
        LaurentPolynomial f = trial % 2 == 0 ? in_x() : vanishing;
        LaurentPolynomial expected = pow(f, static_cast<unsigned>(g.degree(1)));
        for (std::size_t k = 1 + random.below(3); k > 0; --k) {
            const LaurentPolynomial root = in_x();
            f *= y - root;
            expected *= substitute(g, 1, root);
        }
        const Univariate found = resultant_in_y(f, g);
        EXPECT_EQ(at_monomial(found, Monomial{1, 0}).times_term(expected.monomial_content()), expected)
            << f << " and " << g;
        EXPECT_LT(std::ssize(found), resultant_degree_bound(f, g) + 2);
        EXPECT_TRUE(resultant_in_y(f, f * g).empty());
    }
}

TEST(UnivariateGcd, FindsALongCommonFactor) {
    Random random(17);
    for (int trial = 0; trial < 20; ++trial) {
        const Univariate common = random_univariate(random, 2 + random.below(20));
        const Univariate a = random_univariate(random, 8 + random.below(20));
        const Univariate b = univariates.subtract(univariates.multiply(a, random_univariate(random, 2)), {1});
        EXPECT_EQ(univariates.gcd(univariates.multiply(a, common), univariates.multiply(b, common)),
                  univariates.monic(common));
    }
}

TEST(PlaneLift, SplitsProductsOfDenseCurves) {
    Random random(18);
    for (int trial = 0; trial < 8; ++trial) {
        const auto curve = [&] {
            LaurentPolynomial f(2);
            for (Exponent j = 0; j < 4; ++j)
                f += at_monomial(random_univariate(random, 4), Monomial{1, 0}).times_term(Monomial{0, j});
            return normalised(f);
        };
        const LaurentPolynomial f = curve();
        const LaurentPolynomial g = curve();
        std::vector<Factor> expected = {{f, 1 + trial % 2U}, {g, 1}};
        if (g < f) std::swap(expected[0], expected[1]);
        EXPECT_EQ(factor(pow(f, 1 + trial % 2U) * g).factors, expected);
    }
}

}  // namespace
}  // namespace topzeta::engine
