// Each theorem against enumeration, and against the integrals, which know none.
#include <gtest/gtest.h>

#include "algebra/structure.hpp"
#include "euler/rational_points.hpp"
#include "poly/operations.hpp"
#include "support/computing.hpp"
#include "support/counts.hpp"
#include "support/random_algebra.hpp"
#include "zeta/evaluate/local_series.hpp"

namespace topzeta::engine {
namespace {

using enum Subobjects;

Algebra named(const std::string& name) { return catalog_algebra(name).algebra; }
Algebra number_ring(const std::string& polynomial) { return named("Z[x]/(" + polynomial + ')'); }

Algebra module_of(std::vector<Matrix<Number>> operators) {
    Algebra module(operators[0].rows());
    module.operators = std::move(operators);
    return module;
}

Algebra quaternions(int a, int b) {
    std::vector<TableEntry> table = {{1, 1, 1},    {2, 2, 1, a},  {3, 3, 1, b}, {4, 4, 1, -a * b},
                                     {2, 3, 4},    {3, 2, 4, -1}, {2, 4, 3, a}, {4, 2, 3, -a},
                                     {4, 3, 2, b}, {3, 4, 2, -b}};
    for (std::size_t i = 2; i <= 4; ++i) table.insert(table.end(), {{1, i, i}, {i, 1, i}});
    return algebra_from_table(4, 0, table);
}

Algebra tensor_product(const Algebra& a, const Algebra& b) {
    const std::size_t n = b.rank();
    Algebra product(a.rank() * n);
    for (std::size_t i = 0; i < product.rank(); ++i) {
        for (std::size_t j = 0; j < product.rank(); ++j) {
            for (std::size_t k = 0; k < product.rank(); ++k)
                product.product(i, j)[k] = a.product(i / n, j / n)[k / n] * b.product(i % n, j % n)[k % n];
        }
    }
    return product;
}

// Z acts on the ring by multiplication with its second basis element.
Algebra acted_on(const Algebra& ring) {
    std::vector<TableEntry> table;
    for (std::size_t j = 0; j < ring.rank(); ++j) {
        for (std::size_t k = 0; k < ring.rank(); ++k)
            table.push_back({1, j + 2, k + 2, ring.product(1, j)[k]});
    }
    return algebra_from_table(ring.rank() + 1, -1, table);
}

bool cites(const Answer& answer, const std::string& title) {
    return answer.deduction && std::ranges::count(answer.deduction->theorems, title, &Theorem::title) > 0;
}

std::vector<Rational> series_at(const LocalZeta& zeta, int p, unsigned up_to) {
    std::vector<Rational> series = series_coefficients(zeta.uniform, p, up_to);
    for (const auto& [variety, function] : zeta.named) {
        const Integer count = count_rational_points(variety, p);
        const std::vector<Rational> part = series_coefficients(function, p, up_to);
        for (std::size_t k = 0; k <= up_to; ++k) series[k] += part[k] * count;
    }
    return series;
}

// At each prime that the answer does not exclude, as far as enumeration is cheap, and at two at least.
void expect_enumeration(const Algebra& algebra, Subobjects which, const std::string& title,
                        const std::vector<int>& primes = {2, 3, 5, 7, 11, 13}) {
    const Answer answer = answer_to(counting_problem(algebra, which, true));
    ASSERT_TRUE(cites(answer, title));
    ASSERT_TRUE(answer.bad_primes.is_bounded());
    std::size_t compared = 0;
    for (const int p : primes) {
        if ((answer.bad_primes.product() % p).is_zero()) continue;
        std::vector<Integer> counts;
        within_budget(400'000, [&] {
            for (unsigned n = 1; n <= 9; ++n) counts = enumerated_counts(algebra, which, p, n);
            return true;
        });
        if (counts.empty()) continue;
        EXPECT_EQ(series_at(answer.zeta, p, counts.size() - 1),
                  std::vector<Rational>(counts.begin(), counts.end()))
            << "p = " << p;
        ++compared;
    }
    EXPECT_GE(compared, 2U);
}

// The whole functions agree, at primes of each splitting type.
void expect_integrals(const Algebra& algebra, Subobjects which, const std::string& title) {
    for (const bool local : {false, true}) {
        const Problem problem = counting_problem(algebra, which, local);
        const Answer answer = answer_to(problem);
        const Answer plain = answer_to(problem, only(Method::automatic));
        EXPECT_FALSE(plain.deduction);
        EXPECT_TRUE(cites(answer, title) || (!local && algebra.rank() <= 6));
        if (answer.zeta.named.empty()) {
            EXPECT_TRUE(answer.zeta == plain.zeta);
            continue;
        }
        for (const int p : {101, 103, 107, 109})
            EXPECT_EQ(series_at(answer.zeta, p, 20), series_at(plain.zeta, p, 20));
    }
}

// Z(1/q, 1/t) = (-1)^d q^(d (d - 1)/2) t^power Z(q, t), at one point.
void expect_functional_equation(const Answer& answer, int d, int power) {
    const auto at = [&](const Number& q, const Number& t) {
        const std::array<Number, 2> point = {q, t};
        return evaluate(answer.zeta.uniform.numerator(), point) /
               evaluate(answer.zeta.uniform.denominator(), point);
    };
    const Number q = 7;
    const Number t = Rational(3, 11);
    EXPECT_EQ(at(q.inverse(), t.inverse()),
              pow(Number(-1), d) * pow(q, d * (d - 1) / 2) * pow(t, power) * at(q, t));
}

TEST(Theorems, NumberRings) {
    for (const char* f :
         {"x^3 - x - 1", "x^3 - 3*x - 1", "x^4 + 1", "x^4 - x - 1", "x^4 + x^3 + x^2 + x + 1",
          "x^4 + 8*x + 12", "x^5 - x - 1", "x^6 + x^3 + 1", "x^6 - 1", "x^5 - 2*x^3 + x^2 - 2"}) {
        SCOPED_TRACE(f);
        expect_enumeration(number_ring(f), ideals, "Simple algebras");
    }
    expect_integrals(number_ring("x^3 - 2"), ideals, "Simple algebras");
    expect_integrals(number_ring("x^4 - 1"), ideals, "Blocks");
}

TEST(Theorems, OnlyTheDiscriminantIsExcluded) {
    const Answer answer = answer_to(counting_problem(number_ring("x^4 - x - 1"), ideals, true));
    EXPECT_EQ(answer.bad_primes.product(), 283);
    EXPECT_EQ(answer.deduction->splitting.cases.size(), 5U);
    EXPECT_EQ(
        answer_to(counting_problem(number_ring("x^4 + 1"), ideals, true)).deduction->splitting.cases.size(),
        2U);
}

TEST(Theorems, NoneIsUsedAtAPrimeThatItExcludes) {
    for (Problem problem : {counting_problem(number_ring("x^3 - 2"), ideals, true),
                            named_problem("so(3)", subalgebras, true)}) {
        for (const int p : {2, 5}) {
            problem.prime = p;
            const Answer answer = answer_to(problem);
            EXPECT_EQ(answer.route.by_theorems, p == 5);
            Control control;
            ThreadPool pool(control, 1);
            EXPECT_EQ(series_at(answer.zeta, p, 4), problem.kind->count(problem, p, 4, pool, control));
        }
    }
}

TEST(Theorems, DivisionAlgebras) {
    expect_enumeration(quaternions(-1, -1), left_ideals, "Simple algebras");
    expect_enumeration(quaternions(-1, 3), ideals, "Simple algebras");
    expect_enumeration(tensor_product(quaternions(-1, -1), number_ring("x^2 - 5")), right_ideals,
                       "Simple algebras");
    expect_integrals(named("sl(3)"), ideals, "Simple algebras");
    EXPECT_TRUE(answer_to(counting_problem(quaternions(-1, -1), left_ideals)).zeta.uniform.is_zero());
}

TEST(Theorems, ModulesOverTheCentre) {
    expect_enumeration(number_ring("x^6 + 3*x^4 + 3*x^2 + 1"), ideals, "One nilpotent matrix");
    expect_integrals(number_ring("x^4 + 2*x^2 + 1"), ideals, "One nilpotent matrix");
    const Algebra dual_numbers = number_ring("x^2");
    expect_enumeration(tensor_product(tensor_product(dual_numbers, dual_numbers), number_ring("x^2 + 2")),
                       ideals, "Blocks");
    expect_integrals(direct_sum(named("sl(2)"), named("L(4,3)")), ideals, "Blocks");
}

TEST(Theorems, NilpotentMatrices) {
    Random random(1);
    for (int trial = 0; trial < 6; ++trial) {
        Matrix<Number> jordan(7, 7);
        for (std::size_t i = 0; i < 6; ++i)
            jordan(i, i + 1) = random.below(3) == 0 ? 0 : random.between(1, 3);
        expect_enumeration(on_random_basis(module_of({jordan}), 5, random), submodules,
                           "One nilpotent matrix");
        if (trial < 2) expect_integrals(module_of({jordan}), submodules, "One nilpotent matrix");
    }
}

TEST(Theorems, TwoSteps) {
    const Algebra heisenberg = named("H");
    expect_integrals(tensor_product(heisenberg, named("Z[i]")), ideals, "Two steps");
    expect_integrals(named("H + H + abelian(1)"), ideals, "Two steps");
    expect_integrals(named("H + L(5,4)"), ideals, "Two steps");
    expect_enumeration(tensor_product(heisenberg, number_ring("x^3 - x - 1")), ideals, "Two steps");
    expect_enumeration(direct_sum(algebra_from_table(3, -1, {{1, 2, 3, 3}}),
                                  tensor_product(heisenberg, number_ring("x^2 - 2"))),
                       ideals, "Two steps");
}

// [x_i, y_j] = z_ij. For m = 1 it is Grenham's ring.
Algebra bipartite_ring(std::size_t m, std::size_t n) {
    std::vector<TableEntry> table;
    for (std::size_t k = 0; k < m * n; ++k) table.push_back({1 + k / n, 1 + m + k % n, 1 + m + n + k});
    return algebra_from_table(m + n + m * n, -1, table);
}

TEST(Theorems, SymmetricTops) {
    Random random(3);
    expect_integrals(bipartite_ring(1, 3), ideals, "Symmetric tops");
    expect_integrals(named("free(3,2) + abelian(2)"), ideals, "Symmetric tops");
    expect_integrals(named("L(5,8) + H"), ideals, "Symmetric tops");
    expect_enumeration(named("free(4,2)"), ideals, "Symmetric tops");
    expect_enumeration(bipartite_ring(2, 2), ideals, "Symmetric tops");
    expect_enumeration(on_random_basis(named("free(3,2) + H"), 6, random), ideals, "Symmetric tops");
    expect_enumeration(algebra_from_table(7, -1, {{1, 2, 5, 2}, {1, 3, 6, 3}, {1, 4, 7}}), ideals,
                       "Symmetric tops");
}

// Voll's functional equation for the ideals of a ring of class 2 (Ann. of Math. 172, 2010) sees all
// coefficients, where enumeration sees only the first.
TEST(Theorems, SymmetricTopsHaveTheFunctionalEquation) {
    for (const auto& [ring, generators] : {std::pair(named("free(4,2)"), 4), {bipartite_ring(2, 3), 5}}) {
        const auto d = static_cast<int>(ring.rank());
        expect_functional_equation(answer_to(counting_problem(ring, ideals, true)), d, d + generators);
    }
}

TEST(Theorems, ATopNeedsAllItsTransvections) {
    const Algebra path = algebra_from_table(7, -1, {{1, 2, 5}, {2, 3, 6}, {3, 4, 7}});
    EXPECT_FALSE(answer_to(counting_problem(path, ideals)).deduction);
    EXPECT_FALSE(answer_to(named_problem("27B", ideals)).deduction);
}

TEST(Theorems, SymplecticForms) {
    Random random(4);
    expect_integrals(named("H + abelian(4)"), subalgebras, "Symplectic forms");
    expect_integrals(named("Heisenberg(2) + abelian(2)"), subalgebras, "Symplectic forms");
    expect_enumeration(on_random_basis(named("Heisenberg(3)"), 6, random), subalgebras, "Symplectic forms");
    expect_enumeration(algebra_from_table(7, -1, {{1, 2, 7, 3}, {3, 4, 7}, {5, 6, 7}}), subalgebras,
                       "Symplectic forms");
    expect_functional_equation(answer_to(named_problem("Heisenberg(4)", subalgebras, true)), 9, 9);
}

TEST(Theorems, AnotherTheoremServesAPrimeAtWhichTheFormDegenerates) {
    Problem problem = counting_problem(algebra_from_table(8, -1, {{1, 2, 3, 2}}), subalgebras, true);
    problem.prime = 2;
    const Answer answer = answer_to(problem);
    EXPECT_TRUE(cites(answer, "Abelian summands"));
    const std::vector<Integer> counts =
        enumerated_counts(std::get<Algebra>(problem.subject), subalgebras, 2, 2);
    EXPECT_EQ(series_at(answer.zeta, 2, 2), std::vector<Rational>(counts.begin(), counts.end()));
}

TEST(Theorems, DistinctFactors) {
    expect_integrals(acted_on(named("Z[i]")), ideals, "Distinct composition factors");
    expect_integrals(acted_on(number_ring("x^3 - 1")), ideals, "Distinct composition factors");
    expect_enumeration(acted_on(number_ring("x^4 - x - 3")), ideals, "Distinct composition factors");
}

TEST(Theorems, CubicRings) {
    for (const char* f : {"x^3 - 2", "x^3 - x - 1", "x^3 - 3*x - 1", "x^3 + 9*x"}) {
        SCOPED_TRACE(f);
        expect_enumeration(number_ring(f), subalgebras, "Cubic rings");
    }
    expect_integrals(named("Z[i] x Z"), subalgebras, "Cubic rings");
}

TEST(Theorems, Forms) {
    expect_integrals(named("so(3)"), subalgebras, "Forms");
    expect_enumeration(named("so(3) + abelian(1)"), subalgebras, "Forms");
    expect_enumeration(algebra_from_table(4, -1, {{1, 2, 3, 3}, {2, 3, 1, 5}, {3, 1, 2}}), subalgebras,
                       "Forms");
}

TEST(Theorems, ScalingByRoots) {
    for (const Algebra& ring : {algebra_from_table(3, 1, {{1, 1, 3, 2}, {2, 2, 3, 7}}),
                                algebra_from_table(3, -1, {{1, 2, 3, 3}, {2, 3, 1, 5}, {3, 1, 2}})}) {
        const Answer answer = answer_to(counting_problem(ring));
        EXPECT_TRUE(cites(answer, "Scaling by roots"));
        EXPECT_TRUE(answer.zeta == answer_to(counting_problem(ring), only(Method::automatic)).zeta);
    }
}

TEST(Theorems, AbelianSummands) {
    expect_integrals(algebra_from_table(7, 1, {{1, 2, 3}}), subalgebras, "Abelian summands");
    expect_integrals(algebra_from_table(7, -1, {{1, 2, 2}}), subalgebras, "Abelian summands");
    expect_enumeration(named("L(4,3) + abelian(3)"), subalgebras, "Abelian summands");
    expect_enumeration(algebra_from_table(7, 0, {{1, 1, 2}, {2, 1, 3, 2}}), subalgebras, "Abelian summands");
}

TEST(Theorems, TheOrderOfSummandsDoesNotMatter) {
    const Answer first = answer_to(named_problem("H + abelian(20)"));
    for (const char* name : {"abelian(20) + H", "abelian(9) + H + abelian(11)"}) {
        const Answer other = answer_to(named_problem(name));
        EXPECT_TRUE(other.zeta == first.zeta);
        EXPECT_EQ(other.statistics.counts, first.statistics.counts);
    }
    EXPECT_TRUE(answer_to(named_problem("H + abelian(20)"), only(Method::automatic)).zeta == first.zeta);
}

// Random constants bring orders that are not maximal, and lattices that are no sums of their blocks.
TEST(Theorems, RandomModulesAtEveryPrimeThatIsNotExcluded) {
    Random random(2);
    std::size_t reduced = 0;
    for (int trial = 0; trial < 120; ++trial) {
        const auto d = static_cast<std::size_t>(random.between(3, 5));
        std::vector<Matrix<Number>> operators(1 + random.below(2), Matrix<Number>(d, d));
        for (std::size_t k = 0; k < operators.size(); ++k) {
            for (std::size_t n = k == 0 ? 2 * d : 1; n > 0; --n)
                operators[k].entries()[random.below(d * d)] = random.between(-3, 3);
        }
        const Problem problem = counting_problem(module_of(operators), submodules, true);
        const std::optional<Answer> answer =
            problem.kind->reduction(problem) ? quick_answer_to(problem, {}) : std::nullopt;
        if (!answer || !answer->deduction) continue;
        ++reduced;
        for (const int p : {2, 3, 5}) {
            if ((answer->bad_primes.product() % p).is_zero()) continue;
            const std::vector<Integer> counts = enumerated_counts(module_of(operators), submodules, p, 3);
            EXPECT_EQ(series_at(answer->zeta, p, 3), std::vector<Rational>(counts.begin(), counts.end()))
                << "trial " << trial << ", p = " << p;
        }
    }
    EXPECT_GE(reduced, 30U);
}

}  // namespace
}  // namespace topzeta::engine
