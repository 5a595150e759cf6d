#include <gtest/gtest.h>

#include "base/random.hpp"
#include "poly/operations.hpp"
#include "support/problems.hpp"
#include "zeta/audit/derivation.hpp"
#include "zeta/audit/double_check.hpp"
#include "zeta/audit/hurwitz.hpp"
#include "zeta/audit/invariants.hpp"
#include "zeta/audit/recorder.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

using Outcome = Check::Outcome;

// a s + b
LaurentPolynomial linear_in_s(const Integer& a, const Integer& b) {
    return LaurentPolynomial::variable(1, 0) * a + LaurentPolynomial::constant(1, b);
}

// Calls visit(branch, path) in depth-first order.
void visit_branches(const Branch& branch, BranchPath path,
                    const std::function<void(const Branch&, const BranchPath&)>& visit) {
    visit(branch, path);
    path.push_back(0);
    for (const Branch& part : branch.parts) {
        visit_branches(part, path, visit);
        ++path.back();
    }
}

class Audit : public testing::Test {
protected:
    Answer answer_to(const Problem& problem, Method method = Method::automatic) {
        return compute(problem, {method}, control, pool);
    }

    // Also returns the number of branches.
    static std::size_t expect_shares_add_up(const Branch& top) {
        std::size_t branches = 0;
        visit_branches(top, {}, [&](const Branch& branch, const BranchPath& path) {
            ++branches;
            if (branch.is_summarised() || !branch.local_pieces.empty()) return;
            RationalFunction sum(branch.share.uniform.variables());
            for (const Branch& part : branch.parts) sum = sum + part.share.uniform;
            for (const TopologicalPiece& piece : branch.topological_pieces) sum = sum + exact_integral(piece);
            EXPECT_TRUE(sum == branch.share.uniform) << branch_name(path);
        });
        return branches;
    }

    // What the main loop would return if it counted its last cone twice.
    Answer with_planted_fault(const Problem& problem, const Answer& answer) {
        const Moduli moduli(2);
        Solver solver(control, pool, moduli, 1);
        Tally tally = solver.solve(root_task(problem, answer.route, solver.workspace().polynomials));
        const Derivation derivation = derive(problem, answer, {{}, 1000}, control, pool);
        const Branch* last = nullptr;
        visit_branches(derivation.top, {}, [&](const Branch& branch, const BranchPath& /*path*/) {
            if (branch.parts.empty() && !branch.share.uniform.is_zero()) last = &branch;
        });
        ModularIntegrator integrator(moduli);
        for (const TopologicalPiece& piece : last->topological_pieces)
            tally.topological.add(piece, integrator);
        for (const LocalPiece& piece : last->local_pieces) tally.local.add(piece);
        return conclude(problem, answer.route, tally, moduli, pool).value();
    }

    // NOLINTBEGIN(misc-non-private-member-variables-in-classes)
    Control control;
    Attachment attachment{control};
    ThreadPool pool{control, 2};
    // NOLINTEND(misc-non-private-member-variables-in-classes)
};

TEST_F(Audit, SharesAddUpToTheAnswer) {
    for (const Method method : {Method::automatic, Method::paper}) {
        for (const Problem& problem :
             {named_problem("L(4,3)"), named_problem("sl(2)"), named_problem("Fil4", Subobjects::ideals),
              named_problem("sl(2)", Subobjects::ideals),
              named_problem("sl(2)", Subobjects::subalgebras, true)}) {
            const Answer answer = answer_to(problem, method);
            const Branch top = derive(problem, answer, {{}, 1000}, control, pool).top;
            expect_shares_add_up(top);
            EXPECT_TRUE(top.share == answer.zeta);
            std::size_t cones = 0;
            std::size_t moves = 0;
            visit_branches(top, {}, [&](const Branch& branch, const BranchPath& /*path*/) {
                cones += branch.topological_pieces.size() + branch.local_pieces.size();
                for (const RecordedStep& step : branch.steps) moves += step.move ? 1 : 0;
            });
            EXPECT_EQ(cones, answer.statistics.counts[Statistics::cones]);
            EXPECT_EQ(moves, answer.statistics.steps());
        }
    }
}

TEST_F(Audit, ASummaryIsBoundedAndItsNodesOpen) {
    const Problem problem = named_problem("Fil4");
    const Answer answer = answer_to(problem);
    const Branch summary = derive(problem, answer, {{}, std::nullopt, 0, 12}, control, pool).top;
    EXPECT_LE(expect_shares_add_up(summary), 13U);
    std::size_t opened = 0;
    visit_branches(summary, {}, [&](const Branch& branch, const BranchPath& path) {
        if (!branch.is_summarised() || ++opened > 2) return;
        const Branch top = derive(problem, answer, {path, 1}, control, pool).top;
        EXPECT_TRUE(top.share == branch.share);
        EXPECT_EQ(expect_shares_add_up(top), 1 + branch.steps.back().parts);
    });
    EXPECT_GT(opened, 0U);
    EXPECT_THROW(derive(problem, answer, {{999}, 0}, control, pool), InputError);
}

TEST_F(Audit, AnAbandonedMoveLeavesNoTrace) {
    const Problem problem = named_problem("L(4,3)");
    const Answer answer = answer_to(problem, Method::paper);
    ASSERT_GT(answer.statistics.steps(), 0U);
    const Moduli moduli(1);
    TorusGeometry geometry;
    const Recording recording{problem, answer.route, moduli, geometry, pool};
    Solver solver(control, pool, moduli, 1);
    const Task task = root_task(problem, answer.route, solver.workspace().polynomials);

    // The parts of a first move all run, and then the node starts again.
    Recorder recorder(recording, {});
    recorder.begin(task);
    for (Observer* part : recorder.split(0, std::vector<Task>(3, task))) solver.solve(task, 0, part);
    solver.solve(task, 0, &recorder);
    const Branch top = recorder.take().value();
    EXPECT_TRUE(top.share == answer.zeta);
    EXPECT_EQ(expect_shares_add_up(top),
              expect_shares_add_up(derive(problem, answer, {{}, 1000}, control, pool).top));
}

TEST_F(Audit, NodeNumbers) {
    EXPECT_EQ(parse_branch_name("1"), BranchPath());
    EXPECT_EQ(parse_branch_name("1.3.12"), (BranchPath{2, 11}));
    for (const char* name :
         {"", "2", "1.", "1.0", "1..2", "1.x", "1.-1", "1.02", "1.99999999999999999999999"})
        EXPECT_THROW(parse_branch_name(name), InputError) << name;
}

TEST_F(Audit, EveryRouteCatchesAFaultInOneCone) {
    struct Case {
        Method method;
        std::uint64_t work;
        std::string route;
    };
    const Problem problem = named_problem("L(5,5)");
    for (const auto& [method, work, route] : {Case{Method::automatic, affordable_work, "the paper's method"},
                                              Case{Method::automatic, 0, "elimination on another basis"},
                                              Case{Method::paper, 0, "elimination"}}) {
        const Answer answer = answer_to(problem, method);
        const std::vector<Check> checks = double_check(problem, answer, control, pool, work);
        EXPECT_EQ(overall_outcome(checks), Outcome::agrees);
        EXPECT_TRUE(checks.back().route.starts_with(route)) << checks.back().route;
        EXPECT_EQ(
            overall_outcome(double_check(problem, with_planted_fault(problem, answer), control, pool, work)),
            Outcome::disagrees);
    }
}

TEST_F(Audit, EveryLocalCheckCatchesAFaultInOneCone) {
    const Problem problem = named_problem("L(3,2)", Subobjects::subalgebras, true);
    const Answer answer = answer_to(problem);
    const std::vector<Check> sound = double_check(problem, answer, control, pool);
    const std::vector<Check> faulty =
        double_check(problem, with_planted_fault(problem, answer), control, pool);
    EXPECT_EQ(std::ranges::count(sound, Outcome::agrees, &Check::outcome), 4);
    EXPECT_EQ(std::ranges::count(faulty, Outcome::disagrees, &Check::outcome), 4);
}

TEST_F(Audit, NamedCountsAreChecked) {
    const Problem problem = named_problem("Z[i]", Subobjects::ideals, true);
    Answer answer = answer_to(problem);
    const std::vector<Check> sound = double_check(problem, answer, control, pool);
    EXPECT_EQ(std::ranges::count(sound, Outcome::agrees, &Check::outcome), 4);

    // x^2 + 3 has as many complex roots as x^2 + 1, so that only the primes tell them apart.
    answer.zeta.named.at(0).first = {
        1, {LaurentPolynomial::variable(1, 0, 2) + LaurentPolynomial::constant(1, 3)}};
    answer.bad_primes.require_unit(6);
    EXPECT_EQ(double_check(problem, answer, control, pool).at(0).outcome, Outcome::disagrees);
}

TEST_F(Audit, WithoutAnIndependentRouteNothingIsConfirmed) {
    Algebra integers(1);
    integers.product(0, 0)[0] = 1;
    const Problem problem = counting_problem(integers);
    EXPECT_EQ(overall_outcome(double_check(problem, answer_to(problem), control, pool, 0)),
              Outcome::undecided);
}

TEST_F(Audit, Invariants) {
    using enum Verdict;
    const auto verdicts = [](const Problem& problem, const RationalFunction& zeta) {
        std::vector<Verdict> found;
        for (const Property& conjecture : problem.kind->properties(problem, {zeta, {}}))
            found.push_back(conjecture.verdict);
        return found;
    };
    Problem problem = named_problem("Fil4");
    const RationalFunction fil4 = answer_to(problem).zeta.uniform;
    EXPECT_EQ(degree_of(fil4), -5);
    EXPECT_EQ(residue_at_zero(fil4), Rational(1, 24));
    EXPECT_EQ(limit_at_infinity(fil4, 5), Rational(463, 1350));
    EXPECT_EQ(verdicts(problem, fil4), std::vector(4, fits));
    EXPECT_EQ(verdicts(problem, RationalFunction()), std::vector(4, not_applicable));
    EXPECT_EQ(verdicts(problem, {linear_in_s(1, -4), {{linear_in_s(1, -1), 1}}}), std::vector(4, fails));
    std::get<Algebra>(problem.subject).blocks = {2, 3};
    EXPECT_EQ(verdicts(problem, fil4), std::vector(4, not_applicable));

    // (s + 3) / (s^2 (s - 2)) = -(3/2) / s^2 - (5/4) / s + ..
    const RationalFunction double_pole(linear_in_s(1, 3), {{linear_in_s(1, 0), 2}, {linear_in_s(1, -2), 1}});
    problem = named_problem("sl(2)");
    EXPECT_EQ(residue_at_zero(double_pole), Rational(-5, 4));
    EXPECT_FALSE(limit_at_infinity(double_pole, 3));
    EXPECT_EQ(verdicts(problem, double_pole), (std::vector{fails, fits, not_applicable, fails}));
}

// The zeros (a +- b i) / c are known by construction.
TEST(Hurwitz, AgreesWithPlantedZeros) {
    const auto pair = [](const Integer& a, const Integer& b, const Integer& c) {
        return pow(linear_in_s(c, -a), 2) + LaurentPolynomial::constant(1, b * b);
    };
    Random random(7);
    for (int round = 0; round < 300; ++round) {
        LaurentPolynomial f = linear_in_s(-round % 2, 1);
        bool inside = true;
        for (int k = 0; k < round % 5; ++k) {
            const std::int64_t a = random.between(-1, 13);
            f *= pair(a, random.between(0, 6), 3);
            inside = inside && 0 < a && a < 12;
        }
        EXPECT_EQ(zeros_lie_in_strip(f, 0, 4), inside) << f;
    }
    LaurentPolynomial crowded = LaurentPolynomial::constant(1, 1);
    for (int k = 0; k < 74; ++k) crowded *= pair(random.between(80, 100), random.between(0, 10), 40);
    const Integer fine = pow(Integer(10), 30);
    EXPECT_TRUE(zeros_lie_in_strip(crowded * pair(6 * fine - 1, fine, fine), 0, 6));
    EXPECT_FALSE(zeros_lie_in_strip(crowded * pair(6 * fine + 1, fine, fine), 0, 6));
}

}  // namespace
}  // namespace topzeta::engine
