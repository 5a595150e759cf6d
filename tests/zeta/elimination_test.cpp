// Elimination against the paper's values, closed formulas and the paper's method.
#include <gtest/gtest.h>

#include "poly/operations.hpp"
#include "support/computing.hpp"
#include "support/random_algebra.hpp"
#include "zeta/eliminate/extend_field.hpp"

namespace topzeta::engine {
namespace {

struct PoleOf {
    int slope, constant;
    unsigned order = 1;
};

// The numerator has its highest coefficient first, and a factor is (slope * s - constant)^order.
RationalFunction quotient_in_s(const std::vector<const char*>& numerator, int constant,
                               const std::vector<PoleOf>& poles) {
    const auto s = LaurentPolynomial::variable(1, 0);
    LaurentPolynomial top(1);
    for (const char* c : numerator) top = top * s + LaurentPolynomial::constant(1, Integer::parse(c).value());
    std::vector<Factor> bottom{{LaurentPolynomial::constant(1, constant), 1}};
    for (const PoleOf& pole : poles)
        bottom.push_back({s * pole.slope - LaurentPolynomial::constant(1, pole.constant), pole.order});
    return {top, bottom};
}

RationalFunction fil4_of_section_9() {
    return quotient_in_s(
        {"392031360", "-5741480808", "37286908278", "-140917681751", "341501393670", "-550262853249",
         "589429290044", "-404678115300", "161557332768", "-28569052512"},
        3,
        {{15, 26}, {7, 12}, {7, 13}, {6, 11, 3}, {5, 8}, {5, 9}, {4, 7, 2}, {3, 4}, {2, 3}, {1, 1}, {1, 0}});
}

TEST(Elimination, GivesFil4OnEveryNumberOfThreads) {
    for (const unsigned threads : {1, 2, 5}) {
        EXPECT_TRUE(answer_to(named_problem("Fil4"), {}, threads).zeta.uniform == fil4_of_section_9());
    }
}

TEST(BothMethods, GiveFil4PlusZ) {
    const RationalFunction expected = quotient_in_s(
        {"52839554826240", "-1612571385729024", "22945067840268288", "-201917310138409536",
         "1228942670032455984", "-5479610770178424720", "18489925054934205732", "-48077179247205683304",
         "97118269735864324559", "-152405042677332499112", "184268407184801648476", "-168562287295854189878",
         "112921211241642321545", "-52295417007047312650", "14969814525806597400", "-1996549752637440000"},
        48,
        {{15, 31},
         {15, 34},
         {13, 28},
         {12, 25},
         {9, 20},
         {7, 15},
         {7, 16},
         {6, 13, 3},
         {5, 11},
         {4, 9, 3},
         {3, 5},
         {1, 1},
         {1, 2, 4},
         {1, 0}});
    for (const Method method : {Method::automatic, Method::paper}) {
        EXPECT_TRUE(answer_to(named_problem("Fil4 + Z"), {method}, 2).zeta.uniform == expected);
    }
}

TEST(Elimination, GivesClosedFormulas) {
    std::vector<PoleOf> poles;
    poles.reserve(12);
    for (int i = 0; i < 12; ++i) poles.push_back({1, i});
    EXPECT_TRUE(answer_to(named_problem("abelian(12)")).zeta.uniform == quotient_in_s({"1"}, 1, poles));
    EXPECT_TRUE(answer_to(named_problem("Z^3")).zeta.uniform ==
                quotient_in_s({"9", "-1"}, 1, {{1, 0, 2}, {2, 1, 2}}));
    EXPECT_TRUE(answer_to(named_problem("sl(2)", Subobjects::ideals)).zeta.uniform.is_zero());
}

// This basis leads to a ball around a centre, on which a variable must not stay for ever.
TEST(Elimination, EndsOnPoorBases) {
    for (const char* name : {"L(6,11)", "L(6,13)"}) {
        const Problem problem = named_problem(name);
        const RouteOptions reversed{Method::automatic, true,
                                    [](const Route& route) { return route.other_order; }};
        const Answer answer = answer_to(problem, reversed, 2);
        EXPECT_TRUE(answer.route.other_order);
        EXPECT_TRUE(answer.zeta == answer_to(problem).zeta) << name;
    }
}

TEST(BothMethods, AgreeOnRandomAlgebrasAndModules) {
    Random random(3);
    int compared = 0;
    for (int round = 0; round < 120; ++round) {
        Algebra algebra = random_sparse_algebra(2 + random.below(3), random);
        const Problem problem =
            counting_problem(std::move(algebra), all_kinds_of_subobjects[random.below(5)]);
        const auto by_paper = quick_answer_to(problem, {Method::paper});
        const auto by_elimination = quick_answer_to(problem, {Method::automatic, round % 2 == 0});
        if (!by_paper || !by_elimination) continue;
        ++compared;
        EXPECT_TRUE(by_paper->zeta == by_elimination->zeta) << "round " << round;
    }
    EXPECT_GE(compared, 100);
}

ToricIntegral random_toric_integral(Random& random, const Field& field, std::uint64_t least_terms) {
    const std::size_t n = 2 + random.below(2);
    ToricIntegral integral{{HalfOpenCone::orthant(n), {}, field}, {LinearForm(n), {}}, {"x", "y", "z"}};
    integral.names.resize(n);
    const auto form = [&](std::int64_t low, std::int64_t high) {
        Monomial entries(n);
        for (Exponent& entry : entries) entry = static_cast<Exponent>(random.between(low, high));
        return entries;
    };
    // One draw to a statement, as compilers differ in the order of arguments.
    if (random.below(3) == 0) {
        const bool strict = random.below(2) == 0;
        integral.datum.cone.add_inequality(form_of(form(-1, 2)), strict);
    }
    if (random.below(8) == 0) integral.datum.cone.add_equation(coordinate_form(n, 0) - coordinate_form(n, 1));
    for (auto k = 1 + random.below(2); k > 0; --k) {
        LaurentPolynomial f(n);
        for (auto terms = least_terms + random.below(2); terms > 0; --terms) {
            const Number c =
                field && random.below(3) == 0 ? Number::generator(field) : Number(random.between(1, 2));
            const int sign = random.below(2) == 0 ? 1 : -1;
            f += LaurentPolynomial::term(form(0, 2), c * sign);
        }
        integral.datum.conditions.push_back({f.times_term(form(-3, 0)), false});
    }
    for (auto m = 1 + random.below(5) / 4; m > 0; --m) integral.weight.slopes.push_back(form_of(form(0, 2)));
    return integral;
}

TEST(BothMethods, AgreeOnRandomToricDataOverNumberFields) {
    Random random(4);
    const Field gaussian = std::make_shared<const NumberField>(NumberField{{1, 0, 1}});
    Statistics seen;
    int compared = 0;
    for (int round = 0; round < 340; ++round) {
        const std::uint64_t least_terms =
            round < 300 ? 2 : 5;  // only longer polynomials are ever handed over
        const Problem problem =
            toric_problem(random_toric_integral(random, round % 4 == 0 ? gaussian : nullptr, least_terms));
        const auto by_paper = quick_answer_to(problem, {Method::paper});
        const auto by_elimination = quick_answer_to(problem, {});
        if (!by_paper || !by_elimination) continue;
        ++compared;
        seen.add(by_elimination->statistics);
        EXPECT_TRUE(by_paper->zeta == by_elimination->zeta) << "round " << round;
    }
    EXPECT_GE(compared, 250);
    for (const auto counter : {Statistics::hand_overs, Statistics::balance_steps, Statistics::regular_data}) {
        EXPECT_GT(seen.counts[counter], 0U) << Statistics::names[counter];
    }
}

// v(x^2 + (y + 1)^2) >= v(z), where the conic is a pair of lines over Q(i).
TEST(NumberFields, EliminationAdjoinsARootToSplitAConic) {
    const auto x = LaurentPolynomial::variable(3, 0);
    const auto shifted_y = LaurentPolynomial::variable(3, 1) + LaurentPolynomial::constant(3, 1);
    const LaurentPolynomial f = (x * x + shifted_y * shifted_y) * LaurentPolynomial::variable(3, 2, -1);
    const auto over = [&](const Field& field) {
        return toric_problem(
            {{HalfOpenCone::orthant(3), {{f, false}}, field}, {LinearForm(3), {{0, 0, 1}}}, {"x", "y", "z"}});
    };
    const Answer rational = answer_to(over(nullptr));
    const Answer gaussian = answer_to(over(std::make_shared<const NumberField>(NumberField{{1, 0, 1}})));
    EXPECT_TRUE(rational.zeta == gaussian.zeta);

    // The solver resolves a plane conic at once, so the rule for more variables is called by hand.
    PolynomialCaches caches;
    const State state = as_state({std::get<ToricIntegral>(over(nullptr).subject), {}}, true, caches);
    const State larger = extend_field(state, caches).value();
    EXPECT_EQ(degree(larger.field), 2U);
    EXPECT_EQ(larger.conditions.at(0).polynomial->factors.size(), 2U);
    EXPECT_FALSE(extend_field(larger, caches));
    EXPECT_TRUE(answer_to(toric_problem(as_toric_task(larger).integral)).zeta == rational.zeta);
}

TEST(NumberFields, FormsOfOneAlgebraAgreeOnTheirGivenBases) {
    const RouteOptions as_given{Method::automatic, true};
    const Answer twisted = answer_to(named_problem("L(6,19;1)", Subobjects::ideals), as_given);
    EXPECT_TRUE(twisted.zeta == answer_to(named_problem("L(6,19;-1)", Subobjects::ideals), as_given).zeta);
    const Answer gaussian = answer_to(named_problem("Z[i]", Subobjects::ideals), as_given);
    EXPECT_EQ(gaussian.statistics.counts[Statistics::field_extensions], 0U) << "conjugate roots count as one";
    EXPECT_TRUE(gaussian.zeta.uniform == quotient_in_s({"1"}, 1, {{1, 0, 2}}));
}

}  // namespace
}  // namespace topzeta::engine
