// The forecast of a cancellation against the difference itself.
#include "poly/cancellation.hpp"

#include <gtest/gtest.h>

#include "poly/random_polynomial.hpp"

namespace topzeta::engine {
namespace {

bool has_monomial(const LaurentPolynomial& f, MonomialView monomial) {
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (std::ranges::equal(f.exponents(i), monomial)) return true;
    }
    return false;
}

void expect_right_forecast(const LaurentPolynomial& f, std::size_t i, const LaurentPolynomial& g,
                           std::size_t j) {
    const Cancellation forecast = cancellation(f, i, g, j);
    const LaurentPolynomial multiple = g.times_term(forecast.monomial, forecast.coefficient);
    const LaurentPolynomial rest = f - multiple;
    EXPECT_FALSE(has_monomial(rest, f.exponents(i)));
    EXPECT_EQ(rest.size(), f.size() + forecast.brought_in.size() - forecast.cancelled);
    for (std::size_t k = 0; k < g.size(); ++k)
        EXPECT_EQ(std::ranges::count(forecast.brought_in, k), has_monomial(f, multiple.exponents(k)) ? 0 : 1);
    EXPECT_GE(Meetings(f, g).at_most(i, j), g.size() - forecast.brought_in.size());
}

TEST(Cancellation, AgreesWithTheDifference) {
    Random random(18);
    for (int trial = 0; trial < 40; ++trial) {
        const LaurentPolynomial g = xyz::random_polynomial(random, 6, nullptr, -1);
        const LaurentPolynomial f =
            g * xyz::random_polynomial(random, 2, nullptr, -1) + xyz::random_polynomial(random, 4);
        for (std::size_t i = 0; i < f.size(); ++i) {
            for (std::size_t j = 0; j < g.size(); ++j) expect_right_forecast(f, i, g, j);
        }
    }
}

}  // namespace
}  // namespace topzeta::engine
