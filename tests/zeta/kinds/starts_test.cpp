// Every start of the subobjects gives the same function.
#include <gtest/gtest.h>

#include "algebra/basis/layer_symmetry.hpp"
#include "algebra/structure.hpp"
#include "support/computing.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

// Returns the starts that it has compared with the first: those by a layer, or the others.
std::vector<std::string> expect_starts_to_agree(const Problem& problem, bool by_layers = false) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 1);
    const RouteSource routes = problem.kind->routes(problem, true);
    const Answer first = follow(problem, {routes().value()}, control, pool);
    std::vector<std::string> starts;
    std::vector<std::string> layers;
    while (const auto route = routes()) {
        const Answer other = follow(problem, {*route}, control, pool);
        if (!first.zeta.named.empty() || !other.zeta.named.empty()) continue;
        EXPECT_TRUE(other.zeta == first.zeta) << route->start;
        (route->start.find("layer") == std::string::npos ? starts : layers).push_back(route->start);
    }
    return by_layers ? layers : starts;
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

TEST(Starts, SymmetricLayersAreFoundAndAgree) {
    using Names = std::vector<std::string>;
    const auto layers = [](const Problem& problem) { return expect_starts_to_agree(problem, true); };
    EXPECT_EQ(layers(named_problem("L(5,9)")), (Names{"layer 1 to 2", "layer 4 to 5"}));
    EXPECT_EQ(layers(named_problem("L(6,26)")), (Names{"layer 1 to 3", "layer 4 to 6"}));
    EXPECT_EQ(layers(named_problem("L(5,9)", Subobjects::ideals)).at(0), "rows and layer 1 to 2");
    EXPECT_EQ(layers(named_problem("Fil4")), Names());
    // Only a finite group permutes these.
    const Algebra squares = algebra_from_table(6, 1, {{1, 1, 4}, {2, 2, 5, 2}, {3, 3, 6, -3}});
    EXPECT_EQ(layers(counting_problem(squares)).at(0), "layer 1 to 3");
}

TEST(Starts, SymmetriesNeedTheRightConstantsAndATorus) {
    const auto permutations = [](const std::vector<TableEntry>& table) {
        return permutations_of({0, 2}, algebra_from_table(3, 0, table)).size();
    };
    EXPECT_EQ(permutations({{1, 2, 3, 2}, {2, 1, 3, -2}}), 2U);
    EXPECT_EQ(permutations({{1, 2, 3}, {2, 1, 3, 2}}), 1U);  // the ratio would be inverted
    EXPECT_EQ(permutations({{1, 1, 1}, {2, 2, 2}}), 1U);     // nothing scales an idempotent
}

// Any layer may serve, with whatever symmetry it has.
TEST(Starts, EveryLayerOfARandomAlgebraAgrees) {
    Random random(19);
    int compared = 0;
    int symmetric = 0;
    for (int round = 0; round < 60; ++round) {
        const Algebra half = random_sparse_algebra(round % 2 == 0 ? 2 : 4, random);
        if (half.blocks.size() > 1 || !half.operators.empty() == (round % 2 == 0)) continue;
        const Algebra algebra = on_random_basis(round % 2 == 0 ? direct_sum(half, half) : half, 0, random);
        const Problem problem = counting_problem(algebra);
        const Layer layer{random.below(2), 3 + random.below(2) * (round % 3 == 0 ? 1 : 0)};
        const std::optional<Answer> plain = quick_answer_to(problem, only(Method::automatic, true));
        if (!plain) continue;
        Route route = problem.kind->routes(problem, true)().value();
        route.start = "layer " + std::to_string(layer.begin + 1) + " to " + std::to_string(layer.end);
        Control control;
        ThreadPool pool(control, 1);
        const auto answer = within_budget(5'000'000, [&] { return follow(problem, {route}, control, pool); });
        if (!answer) continue;
        EXPECT_TRUE(answer->zeta == plain->zeta) << "round " << round;
        ++compared;
        symmetric += std::ranges::count(transvections_of(layer, algebra).entries(), 1) > 0 ? 1 : 0;
    }
    EXPECT_GE(compared, 15);
    EXPECT_GE(symmetric, 5);
}

}  // namespace
}  // namespace topzeta::engine
