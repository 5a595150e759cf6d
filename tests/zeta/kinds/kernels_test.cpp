// Rule 8, and the kinds that rest on it, against closed formulas, enumeration and each other.
#include <gtest/gtest.h>

#include <bit>

#include "support/computing.hpp"
#include "support/random_algebra.hpp"
#include "zeta/audit/derivation.hpp"
#include "zeta/audit/double_check.hpp"
#include "zeta/audit/local_checks.hpp"
#include "zeta/evaluate/local_series.hpp"
#include "zeta/kinds/ask.hpp"
#include "zeta/kinds/representations.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

class Kernels : public testing::Test {
protected:
    // A rational function is known by its value at such a point.
    const Rational q_ = 1009;
    const Rational t_ = Rational(3, 1'000'003);

    Rational at_the_point(const Answer& answer) const {
        EXPECT_TRUE(answer.zeta.named.empty());
        return answer.zeta.uniform.evaluate(std::vector<Number>{q_, t_}).rational();
    }

    Rational q_to(std::int64_t n) const {
        const Rational power = pow(q_.numerator(), static_cast<unsigned>(std::abs(n)));
        return n < 0 ? 1 / power : power;
    }

    // Each start has to give the same function, and each known property to hold.
    Answer on_every_start(const Problem& problem) {
        Answer first = compute(problem, {}, control_, pool_);
        const RouteSource routes = problem.kind->routes(problem, true);
        while (const auto route = routes()) {
            const Answer other = follow(problem, {*route}, control_, pool_);
            EXPECT_TRUE(other.zeta == first.zeta ||
                        (!(first.zeta.named.empty() && other.zeta.named.empty()) &&
                         compare_at_primes("", first, other).outcome == Check::Outcome::agrees))
                << route->start;
        }
        for (const Property& property : problem.kind->properties(problem, first.zeta))
            EXPECT_NE(property.verdict, Verdict::fails) << property.statement;
        return first;
    }

    void expect_first_counts(const Problem& problem, const Answer& answer, unsigned up_to) {
        const int least = problem.rank() == 0 ? 3 : 5;  // above the class of every group here
        const int p = (answer.bad_primes.product() % least).is_zero() ? least + 2 : least;
        if (!answer.zeta.named.empty() || (answer.bad_primes.product() % p).is_zero()) return;
        ++counted_;
        EXPECT_EQ(series_coefficients(answer.zeta.uniform, p, up_to),
                  problem.kind->count(problem, p, up_to, pool_, control_));
    }

    static Problem ask_problem(std::size_t rows, std::size_t columns, std::size_t variables,
                               const std::function<Number(std::size_t, std::size_t, std::size_t)>& constant) {
        PolynomialMatrix matrix{nullptr, {}, {rows, columns}};
        std::ranges::fill(matrix.entries.entries(), LaurentPolynomial(variables));
        for (std::size_t k = 0; k < variables; ++k) {
            matrix.names.push_back('a' + std::to_string(k));
            for (std::size_t n = 0; n < rows * columns; ++n) {
                if (const Number c = constant(n / columns, n % columns, k); !c.is_zero())
                    matrix.entries.entries()[n] += LaurentPolynomial::variable(variables, k) * c;
            }
        }
        return {&ask_kind(), std::move(matrix), true};
    }

    Random random_{15};
    int counted_ = 0;
    Control control_;
    Attachment attachment_{control_};
    ThreadPool pool_{control_, 1};
};

TEST_F(Kernels, FullMatrixSpaces) {
    for (const auto& [d, e] : {std::pair<std::int64_t, std::int64_t>{1, 1}, {2, 3}, {3, 2}}) {
        const auto own = [e = e](std::size_t i, std::size_t j, std::size_t k) {
            return k == i * e + j ? 1 : 0;
        };
        EXPECT_EQ(at_the_point(on_every_start(ask_problem(d, e, d * e, own))),
                  (1 - t_ * q_to(-e)) / ((1 - t_) * (1 - t_ * q_to(d - e))));
    }
    const Problem zero = ask_problem(2, 3, 1, [](std::size_t, std::size_t, std::size_t) { return 0; });
    EXPECT_EQ(at_the_point(on_every_start(zero)), 1 / (1 - q_to(2) * t_));
}

// Rossmann and Voll's sum over the chains of sets of vertices.
TEST_F(Kernels, HypergraphsAreSumsOverWeakOrders) {
    for (int round = 0; round < 12; ++round) {
        const std::size_t n = 2 + random_.below(3);
        std::vector<std::uint64_t> edges(1 + random_.below(3));
        for (std::uint64_t& edge : edges) edge = random_.below(1U << n);
        std::vector<Rational> ending_in(1U << n);
        Rational expected = 1;
        for (std::uint64_t set = 0; set < ending_in.size(); ++set) {
            const Rational x = t_ * q_to(std::popcount(set) - std::ranges::count_if(edges, [&](auto edge) {
                                             return (edge & set) != 0;
                                         }));
            Rational below = 1;
            for (std::uint64_t part = 0; part < set; ++part)
                below += (part & ~set) == 0 ? ending_in[part] : 0;
            ending_in[set] = below * x / (1 - x);
            Rational term = ending_in[set];
            for (int k = 0; k < std::popcount(set); ++k) term *= 1 - 1 / q_;
            expected += term;
        }
        const auto incidence = [&](std::size_t i, std::size_t j, std::size_t k) {
            return k == j * n + i && (edges[j] >> i & 1U) != 0 ? 1 : 0;
        };
        const Answer answer = on_every_start(ask_problem(n, edges.size(), n * edges.size(), incidence));
        EXPECT_EQ(at_the_point(answer), expected) << round;
        EXPECT_TRUE(answer.bad_primes.product().is_one());
    }
}

TEST_F(Kernels, RandomMatricesAgreeWithTheirDualsAndWithEnumeration) {
    for (int round = 0; round < 30; ++round) {
        const auto sparse = [&](std::size_t, std::size_t, std::size_t) {
            return random_.below(3) == 0 ? random_.between(-2, 3) : 0;
        };
        const Problem problem = ask_problem(2 + round % 2, 2 + round / 2 % 2, 2 + round / 4 % 2, sparse);
        expect_first_counts(problem, on_every_start(problem), 2);
    }
    EXPECT_GE(counted_, 12);
}

TEST_F(Kernels, TheHeisenbergGroup) {
    const Algebra ring = catalog_algebra("Heisenberg").algebra;
    EXPECT_EQ(at_the_point(on_every_start({&classes_kind(), ring, true})),
              (1 - t_) / ((1 - q_ * t_) * (1 - q_to(2) * t_)));
    EXPECT_EQ(at_the_point(on_every_start({&representations_kind(), ring, true})), (1 - t_) / (1 - q_ * t_));
    const RationalFunction topological = on_every_start({&representations_kind(), ring}).zeta.uniform;
    EXPECT_EQ(topological.evaluate(std::vector<Number>{q_}).rational(), q_ / (q_ - 1));
}

TEST_F(Kernels, GroupsAgreeWithEnumerationAndOnShearedBases) {
    for (const char* name : {"L(2,1)", "L(4,3)", "L(5,5)", "Fil4", "L(5,9)", "L(6,19;1)", "L(6,22;1)"}) {
        const Algebra ring = catalog_algebra(name).algebra;
        const Algebra sheared = on_random_basis(ring, 4, random_);
        for (const Kind* kind : {&representations_kind(), &classes_kind()}) {
            const Answer answer = on_every_start({kind, ring, true});
            expect_first_counts({kind, ring, true}, answer, 1);
            if (answer.zeta.named.empty()) {
                EXPECT_TRUE(on_every_start({kind, sheared, true}).zeta == answer.zeta) << name;
            }
        }
        const Problem local{&representations_kind(), ring, true};
        EXPECT_EQ(check_topological_limit(local, answer_to(local), control_, pool_).outcome,
                  Check::Outcome::agrees);
    }
    EXPECT_GE(counted_, 10);
}

TEST_F(Kernels, ThePapersMethodAndTheDerivationGiveTheSameAnswer) {
    for (const Kind* kind : {&representations_kind(), &classes_kind()}) {
        const Problem problem{kind, catalog_algebra("L(6,21;1)").algebra, true};
        const Answer answer = answer_to(problem);
        EXPECT_TRUE(answer_to(problem, {Method::paper}).zeta == answer.zeta);
        EXPECT_GT(derive(problem, answer, {{}, 1}, control_, pool_).top.parts.size(), 1U);
    }
}

// With the exponent 1, a kernel is the integral over its x, which the rules for linear variables take.
TEST_F(Kernels, Rule8AgreesWithIntegratingTheVariables) {
    constexpr std::size_t outer = 3;  // the variables of the entries and the bounds
    const Moduli moduli(2);
    Solver solver(control_, pool_, moduli, 1);
    PolynomialCaches caches;
    PolynomialCache& cache = caches.over(nullptr);
    for (int round = 0; round < 60; ++round) {
        const std::size_t rows = 2 + random_.below(2);
        const std::size_t n = outer + rows;
        const auto variable = [&](std::size_t k) { return LaurentPolynomial::variable(n, k); };
        const auto some_form = [&] { return LinearForm{random_.between(0, 1), random_.between(-1, 1), 0}; };
        const ToricIntegral orthant{{HalfOpenCone::orthant(n), {}, nullptr}, {{20, 20, 20}, {{1, 1, 2}}}, {}};
        State plain = as_state({orthant, {}}, true, caches);
        State with_kernel = plain;
        Kernel kernel{{rows, 2},     std::vector<LinearForm>(rows), {some_form(), some_form()}, 0, 1, false,
                      round % 2 == 0};
        for (std::size_t j = 0; j < 2; ++j) {
            LaurentPolynomial sum(n);
            for (std::size_t i = 0; i < rows; ++i) {
                const LaurentPolynomial entry =
                    variable(random_.below(outer)) * random_.between(0, 1) +
                    variable(random_.below(outer)) * variable(2) * random_.between(-1, 1);
                if (!entry.is_zero()) kernel.entries(i, j) = cache.factored(entry);
                sum += entry * variable(outer + i);
            }
            kernel.column_bounds[j][0] += 1;
            plain.conditions.push_back({cache.factored(sum), kernel.column_bounds[j], false});
        }
        for (std::size_t i = 0; i < rows; ++i) with_kernel.drop_variable(outer + i);
        with_kernel.kernels.push_back(std::move(kernel));
        const auto value = [&](const State& state) {
            return solver.solve({state, true, 8, 2}).topological.value(1, moduli).value();
        };
        EXPECT_TRUE(value(with_kernel) == value(plain)) << round;
    }
}

}  // namespace
}  // namespace topzeta::engine
