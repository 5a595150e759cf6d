// The factor at one prime against enumeration, and against the general formula where that holds.
#include <gtest/gtest.h>

#include "arith/valuation.hpp"
#include "support/computing.hpp"
#include "support/random_algebra.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/evaluate/local_series.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

Problem with_the_prime(Problem problem, int prime) {
    problem.prime = prime;
    return problem;
}

void expect_enumerated_factor(const Problem& problem, const Answer& answer, unsigned up_to) {
    Control control;
    ThreadPool pool(control, 1);
    EXPECT_FALSE(answer.zeta.uniform.numerator().involves(0));
    EXPECT_EQ(series_coefficients(answer.zeta.uniform, problem.prime, up_to),
              problem.kind->count(problem, problem.prime, up_to, pool, control))
        << "p = " << problem.prime;
}

// Z[x]/f for a monic f, from its other coefficients.
Problem ideals_of_monogenic_ring(const std::vector<int>& coefficients) {
    const std::size_t d = coefficients.size();
    Algebra module(d);
    Matrix<Number>& x = module.operators.emplace_back(d, d);
    for (std::size_t i = 0; i < d; ++i) {
        if (i + 1 < d) x(i, i + 1) = 1;
        x(d - 1, i) = -coefficients[i];
    }
    return counting_problem(module, Subobjects::submodules, true);
}

TEST(FixedPrime, CatalogueAgreesWithEnumeration) {
    for (const char* name : {"L(3,2)", "L(4,3)", "L(5,4)", "L(5,5)", "L(5,9)", "sl(2)", "gl(2)"}) {
        for (const Subobjects which : {Subobjects::subalgebras, Subobjects::ideals}) {
            for (const int p : {2, 3}) {
                SCOPED_TRACE(name);
                const Problem problem = with_the_prime(named_problem(name, which, true), p);
                expect_enumerated_factor(problem, answer_to(problem), 4);
            }
        }
    }
}

TEST(FixedPrime, RandomRingsWithPlantedConstantsAgreeWithEnumeration) {
    Random random(17);
    int answered = 0;
    for (int round = 0; round < 90; ++round) {
        SCOPED_TRACE(round);
        const int p = std::array{2, 3, 5}[round % 3];
        Algebra algebra = random_sparse_algebra(3 + round % 2, random);
        const auto plant = [&](Matrix<Number>& constants) {
            for (Number& c : constants.entries()) c *= pow(Integer(p), random.below(3));
        };
        plant(algebra.products);
        std::ranges::for_each(algebra.operators, plant);
        const Problem problem =
            with_the_prime(counting_problem(algebra, all_kinds_of_subobjects[random.below(5)], true), p);
        const auto answer = quick_answer_to(problem, {Method::automatic, round % 5 == 0});
        if (!answer) continue;
        ++answered;
        expect_enumerated_factor(problem, *answer, p == 2 ? 6 : 4);
    }
    EXPECT_GE(answered, 75);
}

// Ramified, split with close roots, and of even index in the maximal order: no variable is linear at the end.
TEST(FixedPrime, OrdersWithBadReductionAgreeWithEnumeration) {
    const std::vector<std::pair<std::vector<int>, int>> cases = {
        {{1, 0}, 2}, {{-17, 0}, 2}, {{-68, 0}, 2}, {{-63, 0}, 3}, {{-2, 0, 0}, 3}};
    for (const auto& [coefficients, p] : cases) {
        SCOPED_TRACE(coefficients[0]);
        const Problem problem = with_the_prime(ideals_of_monogenic_ring(coefficients), p);
        expect_enumerated_factor(problem, answer_to(problem), 8);
    }
}

TEST(FixedPrime, EqualsTheGeneralFormulaAtGoodPrimes) {
    for (const Problem& problem : {named_problem("L(4,3)", Subobjects::subalgebras, true),
                                   named_problem("Z[i]", Subobjects::ideals, true)}) {
        const Answer general = answer_to(problem);
        for (const int p : {3, 5, 13, 1'000'003}) {
            ASSERT_TRUE(holds_at(general.bad_primes, p));
            for (const Method method : {Method::automatic, Method::paper}) {
                EXPECT_TRUE(answer_to(with_the_prime(problem, p), {method}).zeta.uniform ==
                            value_at_prime(general.zeta, p))
                    << p;
            }
        }
    }
}

TEST(FixedPrime, ThePaperGivesUpOnBadReduction) {
    const Problem problem = with_the_prime(named_problem("Z[i]", Subobjects::ideals, true), 2);
    EXPECT_THROW(answer_to(problem, {Method::paper}), GaveUp);
}

// This is what makes a rule safe that knows nothing of fixed primes.
TEST(FixedPrime, AStepThatTakesThePrimeForAUnitFails) {
    Control control;
    ThreadPool pool(control, 1);
    const Moduli moduli(1);
    Solver solver(control, pool, moduli, 1);
    const Problem problem = with_the_prime(named_problem("L(3,2)", Subobjects::ideals, true), 3);
    const auto solve_after = [&](const std::function<void(State&)>& step) {
        Task task =
            root_task(problem, problem.kind->routes(problem, true)().value(), solver.workspace().polynomials);
        step(std::get<State>(task.integral));
        solver.solve(std::move(task));
    };
    EXPECT_NO_THROW(solve_after([](State& state) { state.require_unit(10); }));
    EXPECT_THROW(solve_after([](State& state) { state.require_unit(6); }), GaveUp);
    EXPECT_THROW(solve_after([](State& state) { state.require_integral(Rational(1, 3)); }), GaveUp);
    EXPECT_THROW(solve_after([](State& state) { state.prefactor.bad_primes.lose_track(); }), GaveUp);
}

// The square of e1 is 5 times a primitive vector. On the given basis a route meets 2 and 3 as well.
TEST(SparedPrimes, OnlyThoseAtWhichTheFormulaHoldsLeaveTheNote) {
    Algebra ring(3);
    ring.product(0, 0)[1] = 10;
    ring.product(0, 0)[2] = 15;
    const Problem problem = counting_problem(ring, Subobjects::ideals, true);
    const Answer answer = answer_to(problem, {Method::automatic, true});
    for (const int p : {2, 3, 5}) {
        const bool agrees =
            answer_to(with_the_prime(problem, p)).zeta.uniform == value_at_prime(answer.zeta, p);
        EXPECT_EQ(agrees, p != 5);
        EXPECT_EQ(holds_at(answer.bad_primes, p), agrees) << p;
    }
}

}  // namespace
}  // namespace topzeta::engine
