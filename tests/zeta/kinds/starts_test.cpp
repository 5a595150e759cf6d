// Every start of the subobjects gives the same function.
#include <gtest/gtest.h>

#include "support/computing.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

// Returns the starts that it has compared with the first.
std::vector<std::string> expect_starts_to_agree(const Problem& problem) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 1);
    const RouteSource routes = problem.kind->routes(problem, true);
    const Answer first = follow(problem, {routes().value()}, control, pool);
    std::vector<std::string> starts;
    while (const auto route = routes()) {
        const Answer other = follow(problem, {*route}, control, pool);
        if (!first.zeta.named.empty() || !other.zeta.named.empty()) continue;
        EXPECT_TRUE(other.zeta == first.zeta) << route->start;
        starts.push_back(route->start);
    }
    return starts;
}

TEST(Starts, AgreeOnNilpotentLieRings) {
    for (const bool local : {false, true}) {
        for (const char* name : {"L(5,8)", "L(5,9)", "L(6,25)", "L(6,26)"}) {
            EXPECT_EQ(expect_starts_to_agree(named_problem(name, Subobjects::ideals, local)).size(),
                      local ? 3U : 4U)
                << name;
            EXPECT_EQ(expect_starts_to_agree(named_problem(name, Subobjects::subalgebras, local)),
                      std::vector<std::string>{"centre"});
        }
        EXPECT_EQ(
            expect_starts_to_agree(named_problem("Fil4", Subobjects::ideals, local)),
            (local ? std::vector<std::string>{"radical"} : std::vector<std::string>{"rows", "radical"}));
    }
}

// The operators need not be nilpotent, and the elements may come in any order.
TEST(Starts, AgreeOnRandomModules) {
    Random random(18);
    std::map<std::string, int> compared;
    for (int round = 0; round < 40; ++round) {
        Algebra module(4);
        for (int k = 0; k < 2; ++k) {
            Matrix<Number>& action = module.operators.emplace_back(4, 4);
            for (int entry = 0; entry < 2; ++entry)
                action(random.below(2 + round % 2), 1 + random.below(3)) = random.between(-1, 2);
        }
        const Problem problem =
            counting_problem(on_random_basis(module, 0, random), Subobjects::submodules, round % 4 < 2);
        for (const std::string& start : expect_starts_to_agree(problem)) ++compared[start];
    }
    EXPECT_GE(compared["rows"], 10);
    EXPECT_GE(compared["radical"], 20);
    EXPECT_GE(compared["radical and centre"], 3);
}

}  // namespace
}  // namespace topzeta::engine
