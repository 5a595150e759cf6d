// The choice among routes.
#include "zeta/search/race.hpp"

#include <gtest/gtest.h>

#include "support/computing.hpp"
#include "zeta/search/estimate.hpp"
#include "zeta/search/reserve.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

bool any_route(const Route& /*route*/) { return true; }

class Racing : public testing::Test {
protected:
    Control control_;
    Attachment attachment_{control_};
    ThreadPool pool_{control_, 1};
};

TEST_F(Racing, NewcomersDifferFromTheLeaderInOneRespect) {
    const Problem problem = named_problem("L(6,24;1)", Subobjects::ideals);
    Candidates candidates(problem, false);
    Reserve reserve(candidates, Method::automatic, any_route);
    const Route leader = reserve.take(nullptr).value();
    std::array<int, 3> seen{};
    while (const auto route = reserve.take(&leader)) {
        const std::array differs = {!same_basis(*route, leader), route->start != leader.start,
                                    route->other_order != leader.other_order && route->start == leader.start};
        ASSERT_EQ(std::ranges::count(differs, true), 1);
        for (std::size_t k = 0; k < seen.size(); ++k) seen[k] += differs[k] ? 1 : 0;
    }
    EXPECT_GE(seen[0], 1);
    EXPECT_GE(seen[1], 1);
    EXPECT_EQ(seen[2], 1);
}

TEST_F(Racing, WithoutALeaderEveryRouteHasOneTurn) {
    const Problem problem = named_problem("L(5,9)", Subobjects::ideals);
    for (const Method method : {Method::automatic, Method::paper}) {
        Candidates candidates(problem, true);
        Reserve reserve(candidates, method, any_route);
        std::vector<Route> routes;
        while (auto route = reserve.take(nullptr)) {
            for (const Route& earlier : routes) EXPECT_FALSE(same_route(earlier, *route));
            routes.push_back(std::move(*route));
        }
        EXPECT_EQ(routes.size(), method == Method::paper ? 1U : 14U);
    }
}

TEST_F(Racing, TheWinnerIsTheSameOnEveryNumberOfThreads) {
    const Problem problem = named_problem("L(6,17)");
    Candidates candidates(problem, false);
    ThreadPool several(control_, 3);
    const RankedRoute alone = race(problem, candidates, Method::automatic, any_route, pool_).at(0);
    const RankedRoute shared = race(problem, candidates, Method::automatic, any_route, several).at(0);
    EXPECT_TRUE(same_route(alone.route, shared.route));
    EXPECT_EQ(alone.work, shared.work);
}

// A first state that is not split yet must not be lost among the many parts of another.
TEST_F(Racing, SamplesOfSeveralFirstStatesFindTheirWork) {
    const Problem problem = named_problem("257K");
    Route route = Candidates(problem, false).at(0, Method::automatic).value();
    route.start = "centre";
    const Moduli moduli(2);
    Solver solver(control_, pool_, moduli, 1);
    const Task root = root_task(problem, route, solver.workspace().polynomials);
    const std::uint64_t before = spent();
    solver.solve(root);
    const auto work = static_cast<double>(spent() - before);
    const double guess = estimate(first_branches(root, solver.workspace()), solver.workspace(), 32, 1).work;
    EXPECT_GT(guess, work / 4);
    EXPECT_LT(guess, work * 4);
}

}  // namespace
}  // namespace topzeta::engine
