#include "poly/factor.hpp"

#include <gtest/gtest.h>

#include <map>

#include "base/control.hpp"
#include "poly/field_extension.hpp"
#include "poly/gcd.hpp"
#include "poly/random_polynomial.hpp"

namespace topzeta::engine {
namespace {

using namespace xyz;

Field field_with(std::vector<Rational> minimal_polynomial) {
    return std::make_shared<const NumberField>(NumberField{std::move(minimal_polynomial)});
}

// Checks that the factors multiply to f, and counts them with multiplicity.
unsigned count_factors(const LaurentPolynomial& f, const Field& field = nullptr) {
    const Factorisation result = factor(f, field);
    LaurentPolynomial product = LaurentPolynomial::term(result.monomial, result.unit);
    unsigned count = 0;
    for (const auto& [g, multiplicity] : result.factors) {
        EXPECT_EQ(g, normalised(g));
        EXPECT_FALSE(g.is_term());
        product *= pow(g, multiplicity);
        count += multiplicity;
    }
    EXPECT_EQ(product, f);
    return count;
}

TEST(Factor, TermsAreUnits) {
    EXPECT_EQ(count_factors(c(Rational(-3, 4))), 0U);
    EXPECT_EQ(count_factors(LaurentPolynomial::term(Monomial{2, -1, 0}, 6)), 0U);
}

TEST(Factor, CyclotomicPolynomialsMatchDivisors) {
    for (unsigned n = 1; n <= 36; ++n) {
        unsigned divisors = 0;
        for (unsigned d = 1; d <= n; ++d) divisors += n % d == 0 ? 1 : 0;
        EXPECT_EQ(count_factors(pow(x * x, n) - pow(y * z * z * z, n)), divisors) << n;
    }
}

TEST(Factor, ClassicalIdentities) {
    EXPECT_EQ(count_factors(pow(x, 3) + pow(y, 3) + pow(z, 3) - x * y * z * 3), 2U);
    EXPECT_EQ(count_factors(pow(x, 4) + pow(y, 4) * 4), 2U);
    EXPECT_EQ(count_factors(pow(x + y + z, 5) - pow(x, 5) - pow(y, 5) - pow(z, 5)), 4U);
    EXPECT_EQ(count_factors(pow(x * x + y * y + z * z, 2) - (pow(x, 4) + pow(y, 4) + pow(z, 4)) * 2), 4U);
    EXPECT_EQ(count_factors(x * x + y * y + z * z), 1U);
    // The minimal polynomial of sqrt 2 + sqrt 3 + sqrt 5 splits modulo every prime.
    EXPECT_EQ(count_factors(pow(x, 8) - pow(x, 6) * 40 + pow(x, 4) * 352 - x * x * 960 + c(576)), 1U);
    const Number large = pow(Integer(10), 30) + 57;
    EXPECT_EQ(count_factors((x * x * large - c(3)) * (x * 7 + c(large)) * (pow(x, 3) - x * large + c(1))),
              3U);
}

TEST(Factor, DependsOnTheField) {
    const Field gaussian = field_with({1, 0, 1});
    const Field eisenstein = field_with({1, 1, 1});
    EXPECT_EQ(count_factors(pow(x, 4) + c(1), gaussian), 2U);
    EXPECT_EQ(count_factors(pow(x, 4) + c(1), field_with({1, 0, 0, 0, 1})), 4U);
    EXPECT_EQ(count_factors(pow(x, 3) - c(2), field_with({-2, 0, 0, 1})), 2U);
    EXPECT_EQ(count_factors(pow(x + z, 2) + pow(y * z + c(1), 2), gaussian), 2U);
    EXPECT_EQ(count_factors(pow(x + z, 2) + pow(y * z + c(1), 2), eisenstein), 1U);
    EXPECT_EQ(count_factors(pow(x, 3) + pow(y, 3) + pow(z, 3) - x * y * z * 3, eisenstein), 3U);
}

// Irreducible, as it is linear in one variable with a term for a coefficient.
LaurentPolynomial random_irreducible(Random& random, const Field& field) {
    const std::size_t k = random.below(3);
    const LaurentPolynomial rest = substitute(random_polynomial(random, 3, field), k, c(1));
    return rest.is_zero() ? x + y : normalised(rest + LaurentPolynomial::variable(3, k) * 2);
}

TEST(Factor, RecoversRandomProducts) {
    Random random(1);
    for (unsigned trial = 0; trial < 80; ++trial) {
        const Field field = trial % 8 == 0 ? field_with({-2, 0, 1}) : nullptr;
        std::map<LaurentPolynomial, unsigned> chosen;
        LaurentPolynomial product = c(Rational(-2, 3));
        for (unsigned i = 0; i < 3; ++i) {
            const LaurentPolynomial f = random_irreducible(random, field);
            const unsigned multiplicity = i == 0 && trial % 3 == 0 ? 2 : 1;
            chosen[f] += multiplicity;
            product *= pow(f, multiplicity);
        }
        std::vector<Factor> expected;
        LaurentPolynomial radical = c(1);
        for (const auto& [f, multiplicity] : chosen) {
            expected.push_back({f, multiplicity});
            radical *= f;
        }
        EXPECT_TRUE(factor(product, field).factors == expected) << product;
        EXPECT_EQ(squarefree_part(product), normalised(radical));
    }
}

TEST(Factor, HugeExponentsAreCheapOrInterruptible) {
    const auto power = [](std::size_t k) { return LaurentPolynomial::variable(3, k, 100000); };
    EXPECT_EQ(count_factors(power(0) - y), 1U);
    EXPECT_EQ(count_factors(power(0) - power(1) * y), 1U);
    EXPECT_FALSE(within_budget(1000000, [&] { return factor(power(0) + power(1) + c(1)); }));
}

TEST(Gcd, IsThePlantedFactor) {
    Random random(2);
    for (unsigned trial = 0; trial < 80; ++trial) {
        const Field field = trial % 8 == 0 ? field_with({1, 1, 1}) : nullptr;
        const LaurentPolynomial common = random_polynomial(random, 4, field);
        const LaurentPolynomial f = random_polynomial(random, 3, field);
        const LaurentPolynomial coprime = f * random_polynomial(random, 2, field) + c(1);
        EXPECT_EQ(gcd(f * common, coprime * common), normalised(common));
    }
    EXPECT_EQ(gcd(pow(x + y, 2) * (y + z), (x + y) * pow(y + z, 2)), (x + y) * (y + z));
    EXPECT_EQ(gcd(c(0), x * y * 2 - x * 4), y - c(2));
    EXPECT_EQ(gcd(c(0), c(0)), c(0));
}

TEST(FieldExtension, BuildsATower) {
    const LaurentPolynomial t = LaurentPolynomial::variable(1, 0);
    const auto constant = [](const Number& value) { return LaurentPolynomial::constant(1, value); };
    const FieldExtension first = adjoin_root(nullptr, t * t * 3 - constant(2));
    EXPECT_EQ(first.root * first.root, Rational(2, 3));
    for (const LaurentPolynomial& f : {t * t + constant(1), pow(t, 3) - constant(first.root + 5)}) {
        const FieldExtension second = adjoin_root(first.field, f);
        EXPECT_EQ(degree(second.field), 2U * static_cast<unsigned>(f.degree(0)));
        EXPECT_EQ(pow(embed(first.root, second.image), 2), Rational(2, 3));
        EXPECT_EQ(evaluate(embed(f, second.image), std::vector{second.root}), 0);
    }
}

}  // namespace
}  // namespace topzeta::engine
