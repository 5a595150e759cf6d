// The plain Algorithm 1 against the paper's examples, and the solver against it.
#include "zeta/toric/main_algorithm.hpp"

#include <gtest/gtest.h>

#include "support/computing.hpp"
#include "support/random_algebra.hpp"
#include "zeta/toric/initial_datum.hpp"

namespace topzeta::engine {
namespace {

std::optional<RationalFunction> by_algorithm_one(const Algebra& algebra, Subobjects kind) {
    const ToricIntegral integral = toric_integral(as_subalgebra_problem(algebra, kind));
    return topological_zeta_function(integral.datum, integral.weight);
}

// As in the paper, success depends on the basis. Other tests hold the solver to the printed formulas.
TEST(MainAlgorithm, RunsTheExamplesOfSection9) {
    using enum Subobjects;
    for (const auto& [name, kind] : {std::pair{"Fil4", subalgebras},
                                     {"Z[X]/X^4", subalgebras},
                                     {"gl2", subalgebras},
                                     {"U5", submodules}}) {
        const Problem problem = named_problem(name, kind);
        const BasisSource next_basis = candidate_bases(std::get<Algebra>(problem.subject), kind, false);
        std::optional<RationalFunction> plain;
        while (!plain) plain = by_algorithm_one(next_basis().value().algebra, subalgebras);
        EXPECT_TRUE(*plain == answer_to(problem, {}, 2).zeta.uniform) << name;
    }
}

TEST(MainAlgorithm, ChecksTheSolverOnRandomAlgebras) {
    Random random(4);
    int compared = 0;
    for (int round = 0; round < 40; ++round) {
        const Algebra algebra = random_sparse_algebra(2 + random.below(3), random);
        const Subobjects kind = all_kinds_of_subobjects[random.below(5)];
        const auto plain = within_budget(2'000'000, [&] { return by_algorithm_one(algebra, kind); });
        if (!plain || !*plain) continue;
        ++compared;
        const RouteOptions options{round % 2 == 0 ? Method::paper : Method::automatic};
        EXPECT_TRUE(**plain == answer_to(counting_problem(algebra, kind), options, 3).zeta.uniform) << round;
    }
    EXPECT_GE(compared, 20);
}

}  // namespace
}  // namespace topzeta::engine
