// Local zeta functions against enumeration, the functional equation and the topological limit.
#include <gtest/gtest.h>

#include "arith/prime_field.hpp"
#include "poly/operations.hpp"
#include "support/computing.hpp"
#include "support/random_algebra.hpp"
#include "zeta/evaluate/local_series.hpp"

namespace topzeta::engine {
namespace {

// By trying all points of the torus over F_p.
Integer points_modulo(const TorusVariety& variety, int p) {
    const PrimeField field(static_cast<std::uint64_t>(p));
    std::vector<Number> point(variety.variables, 1);
    for (Integer count = 0;;) {
        const auto vanishes = [&](const LaurentPolynomial& f) {
            return field.reduce(evaluate(f, point).rational()) == 0U;
        };
        count += std::ranges::all_of(variety.equations, vanishes) ? 1 : 0;
        std::size_t k = 0;
        while (k < point.size() && (point[k] += 1) == p) point[k++] = 1;
        if (k == point.size()) return count;
    }
}

void expect_counts(const Problem& problem, const Answer& answer, int p, unsigned up_to) {
    std::vector<Rational> predicted = series_coefficients(answer.zeta.uniform, p, up_to);
    for (const auto& [variety, function] : answer.zeta.named) {
        const std::vector<Rational> part = series_coefficients(function, p, up_to);
        for (std::size_t k = 0; k <= up_to; ++k) predicted[k] += part[k] * points_modulo(variety, p);
    }
    Control control;
    ThreadPool pool(control, 1);
    EXPECT_EQ(predicted, problem.kind->count(problem, p, up_to, pool, control)) << "p = " << p;
}

bool is_called_good(const Answer& answer, int p) {
    return answer.bad_primes.is_bounded() && !(answer.bad_primes.product() % p).is_zero();
}

TEST(LocalZeta, SubalgebrasOfFil4) {
    const Problem problem = named_problem("Fil4", Subobjects::subalgebras, true);
    const Answer answer = answer_to(problem, {}, 2);
    ASSERT_TRUE(answer.zeta.named.empty());
    const RationalFunction& zeta = answer.zeta.uniform;
    for (const auto& [q, t] : {std::pair<Number, Number>{3, Rational(2, 7)}, {Rational(-5, 2), 11}}) {
        const std::vector<Number> point{q, t};
        const std::vector<Number> inverted{q.inverse(), t.inverse()};
        EXPECT_EQ(zeta.evaluate(inverted), -pow(q, 10) * pow(t, 5) * zeta.evaluate(point));
    }
    EXPECT_TRUE(topological_limit(zeta, 5) == answer_to(named_problem("Fil4"), {Method::paper}).zeta.uniform);
    for (const int p : {3, 5, 7}) {
        EXPECT_TRUE(is_called_good(answer, p));
        expect_counts(problem, answer, p, 6);
    }
}

TEST(LocalZeta, IdealsOfGaussianIntegersDependOnThePrime) {
    const Problem problem = named_problem("Z[i]", Subobjects::ideals, true);
    for (const Method method : {Method::automatic, Method::paper}) {
        const Answer answer = answer_to(problem, {method});
        EXPECT_EQ(answer.zeta.named.size(), 1U);
        EXPECT_FALSE(is_called_good(answer, 2));
        for (const int p : {3, 5, 7, 13}) expect_counts(problem, answer, p, 4);
    }
}

// The roots 1 and -6 meet modulo 7, which only a branch that is empty at all other primes can tell.
TEST(LocalZeta, KeepsTheBadPrimesOfEmptyBranches) {
    const auto x_minus = [](int root) {
        return LaurentPolynomial::variable(3, 0) - LaurentPolynomial::constant(3, root);
    };
    for (const auto& [first, second] : {std::pair{1, -6}, {2, 2}}) {
        ToricIntegral integral{
            {HalfOpenCone::orthant(3), {}, nullptr}, {LinearForm(3), {{0, 1, 1}}}, {"x", "y", "z"}};
        integral.datum.cone.add_inequality(coordinate_form(3, 1), true);
        integral.datum.cone.add_inequality(coordinate_form(3, 2), true);
        integral.datum.conditions = {{x_minus(first) * x_minus(1) * LaurentPolynomial::variable(3, 1, -1)},
                                     {x_minus(second) * x_minus(-6) * LaurentPolynomial::variable(3, 2, -1)}};
        const Answer answer = answer_to(toric_problem(integral, true));
        EXPECT_FALSE(is_called_good(answer, 7));
        EXPECT_TRUE(is_called_good(answer, 11));
    }
}

TEST(LocalZeta, EqualsEnumerationAtEveryPrimeCalledGood) {
    Random random(5);
    std::map<int, int> good;
    std::map<int, int> bad;
    for (int round = 0; round < 150; ++round) {
        SCOPED_TRACE(round);
        Algebra algebra = random_sparse_algebra(2 + random.below(3), random);
        const int planted = std::array{2, 3, 5}[round % 3];
        for (Number& c : algebra.products.entries()) c *= random.below(3) == 0 ? planted : 1;
        for (Matrix<Number>& action : algebra.operators) {
            for (Number& c : action.entries()) c *= random.below(3) == 0 ? planted : 1;
        }
        const Problem problem = counting_problem(algebra, all_kinds_of_subobjects[random.below(5)], true);
        const auto answer =
            quick_answer_to(problem, {round % 4 == 0 ? Method::paper : Method::automatic, round % 5 < 2});
        if (!answer) continue;
        for (const int p : {2, 3, 5, 7}) {
            ++(is_called_good(*answer, p) ? good : bad)[p];
            if (is_called_good(*answer, p)) expect_counts(problem, *answer, p, 4);
        }
    }
    for (const int p : {2, 3, 5}) {
        EXPECT_GE(good[p], 40) << p;
        EXPECT_GE(bad[p], 10) << p;
    }
}

}  // namespace
}  // namespace topzeta::engine
