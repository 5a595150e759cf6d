// The examples and figures that the paper prints.
#include <gtest/gtest.h>

#include <set>

#include "poly/operations.hpp"
#include "polyhedra/newton_polytope.hpp"
#include "polyhedra/normal_fan.hpp"
#include "stage_one.hpp"
#include "zeta/integral/describe.hpp"
#include "zeta/toric/initial_datum.hpp"
#include "zeta/toric/reduce.hpp"
#include "zeta/toric/regularity.hpp"
#include "zeta/toric/simplify.hpp"

namespace topzeta::engine {
namespace {

// A monomial of section 9.1: {2, -15} is X2 / X15.
LaurentPolynomial X(const std::vector<int>& factors) {
    Monomial monomial(15);
    for (const int k : factors) monomial.at(static_cast<std::size_t>(std::abs(k) - 1)) += k > 0 ? 1 : -1;
    return LaurentPolynomial::term(monomial);
}

LinearForm valuation_of(const std::vector<int>& factors) { return form_of(X(factors).exponents(0)); }

const LaurentPolynomial printed_f1 = X({2, 10, -15}) - X({1, 10, -13, 14, -15}) + X({1, 11, -15});
const LaurentPolynomial printed_f2 = X({1, 7, -13}) - X({1, 6, -10, 11, -13});
const LaurentPolynomial printed_f3 = X({1, 7, -13, 14, -15}) - X({2, 7, -15}) + X({3, 6, -15}) -
                                     X({1, 8, -15}) + X({1, 6, -10, 12, -15}) -
                                     X({1, 6, -10, 11, -13, 14, -15});

HalfOpenCone printed_cone() {
    HalfOpenCone cone = HalfOpenCone::orthant(15);
    for (const auto& factors :
         std::vector<std::vector<int>>{{1, 6, -10}, {1, 10, -13}, {6, 10, -15}, {1, 13, -15}})
        cone.add_inequality(valuation_of(factors));
    return cone;
}

// Each entry {i, j, k, c} sets [e_i, e_j] += c e_k.
Algebra lie_ring_of(std::size_t rank, std::initializer_list<std::array<int, 4>> brackets) {
    Algebra ring(rank);
    for (const auto& [i, j, k, c] : brackets) {
        ring.product(i - 1, j - 1)[k - 1] += c;
        ring.product(j - 1, i - 1)[k - 1] -= c;
    }
    return ring;
}

Algebra printed_fil4() { return lie_ring_of(5, {{1, 2, 3, 1}, {1, 3, 4, 1}, {1, 4, 5, 1}, {2, 3, 5, 1}}); }

Rational polynomial_at(const Integer& s, std::initializer_list<std::int64_t> descending) {
    Integer value;
    for (const std::int64_t c : descending) value = value * s + c;
    return value;
}

ToricDatum example_of_section_5(FormView constraint, bool equation) {
    const auto power = [](std::size_t k, Exponent e) { return LaurentPolynomial::variable(2, k, e); };
    ToricDatum datum{
        HalfOpenCone::orthant(2), {{power(0, -1) - power(1, -1)}, {power(0, -2) - power(1, -2)}}, {}};
    if (equation) datum.cone.add_equation(constraint);
    if (!equation) datum.cone.add_inequality(constraint, true);
    return datum;
}

TEST(PaperSection5, BalancedOnTheOpenHalfButNotOnTheOrthant) {
    const ToricDatum datum = example_of_section_5(LinearForm{1, -1}, false);
    for (const Exponent i : {0, 1}) {
        const LaurentPolynomial& f = datum.conditions[i].polynomial;
        EXPECT_FALSE(balanced_initial_form(f, HalfOpenCone::orthant(2)));
        EXPECT_EQ(balanced_initial_form(f, datum.cone), LaurentPolynomial::variable(2, 0, -1 - i));
    }
    TorusGeometry geometry;
    EXPECT_TRUE(is_regular(datum, binding_initial_forms(datum), geometry));
}

TEST(PaperSection5, SingularOnTheDiagonalAndSolvedAllTheSame) {
    ToricDatum datum = example_of_section_5(LinearForm{1, -1}, true);
    // Where v(x) = v(y) = w, the conditions say v(x - y) >= 4 w - w. So the integrand is exp(-(s + 1 + 3) w).
    EXPECT_EQ(stage_one::topological_value({datum, {{0, 0}, {{1, 0}}}, {}}, 7), Rational(1, 11));

    datum.cone.add_inequality(LinearForm{1, 0}, true);
    TorusGeometry geometry;
    const std::vector<InitialForm> forms = binding_initial_forms(datum);
    EXPECT_FALSE(is_regular(datum, forms, geometry));
    EXPECT_EQ(singular_subset(datum, forms, geometry).size(), 2U);
    EXPECT_EQ(
        describe(ToricDatum{HalfOpenCone::orthant(2), datum.conditions, {}}, std::vector<std::string>{"x"}),
        "variables x X2\nvaluations x >= 0\nvaluations X2 >= 0\n"
        "condition -X2^-1 + x^-1\ncondition -X2^-2 + x^-2\n");
}

TEST(PaperSection9, InitialDatumOfFil4) {
    const ToricDatum datum = simplify(toric_integral(printed_fil4()).datum, nullptr);
    EXPECT_TRUE(printed_cone().lies_in(datum.cone) && datum.cone.lies_in(printed_cone()));
    std::multiset<LaurentPolynomial> conditions;
    for (const ToricCondition& condition : datum.conditions) conditions.insert(condition.polynomial);
    // Of the entries for [C_1, C_2] and [C_2, C_1], which differ in sign, the paper keeps the second.
    EXPECT_EQ(conditions, (std::multiset{printed_f1, printed_f2, -printed_f3}));
}

TEST(PaperSection9, NewtonPolytopeOfFil4) {
    const LaurentPolynomial product = printed_f1 * printed_f2 * printed_f3;
    const Polytope polytope = newton_polytope(product);
    EXPECT_EQ(polytope.dimension(), 6U);
    EXPECT_EQ(polytope.vertices().rows(), 27U);
    EXPECT_EQ(polytope.faces().size(), 395U);
    EXPECT_EQ(normal_fan(printed_cone(), product).size(), 395U);
}

TEST(PaperSection9, ReductionGivesThePrintedPolynomials) {
    ToricDatum datum{printed_cone(), {{printed_f1}, {printed_f3}}, {}};
    datum.cone.add_inequality(valuation_of({2, 13, -1}));
    datum.cone.add_inequality(valuation_of({1, 7, -13}));
    datum.cone.add_equation(valuation_of({1, 14, -2, -13}));
    for (const auto& factors : std::vector<std::vector<int>>{
             {1, 8, -2, -7}, {3, 6, -2, -7}, {1, 11, -2, -10}, {6, 11, -7, -10}, {1, 6, 12, -2, -7, -10}})
        datum.cone.add_inequality(valuation_of(factors), true);
    EXPECT_EQ(datum.cone.dimension(), 14U);
    const std::vector<InitialForm> forms{{0, balanced_initial_form(printed_f1, datum.cone).value()},
                                         {1, balanced_initial_form(printed_f3, datum.cone).value()}};
    TorusGeometry geometry;
    EXPECT_EQ(singular_subset(datum, forms, geometry).size(), 2U);

    const LaurentPolynomial g3 = X({3, 6, -15}) - X({1, 8, -15}) + X({1, 7, -10, 11, -15}) +
                                 X({1, 6, -10, 12, -15}) - X({1, 6, -10, 11, -13, 14, -15});
    const LaurentPolynomial g1 = X({3, 6, -7, 10, -15}) - X({1, -7, 8, 10, -15}) + X({1, 11, -15}) +
                                 X({1, 6, -7, 12, -15}) - X({1, 6, -7, 11, -13, 14, -15});
    const std::vector<ToricDatum> parts = reduce(datum, forms, 1, nullptr).value();
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_TRUE(parts[0].cone.is_nonnegative(valuation_of({7, -10})));
    EXPECT_EQ(parts[0].conditions, (std::vector<ToricCondition>{{printed_f1}, {g3}}));
    EXPECT_TRUE(parts[1].cone.is_positive(valuation_of({10, -7})));
    EXPECT_EQ(parts[1].conditions, (std::vector<ToricCondition>{{g1}, {printed_f3}}));
    EXPECT_EQ(newton_polytope(g1).faces().size(), 31U);
    EXPECT_EQ(newton_polytope(g3).faces().size(), 31U);
}

TEST(PaperSection9, SubalgebrasOfFil4) {
    const Integer s = 3;
    const Rational numerator =
        polynomial_at(s, {392031360, -5741480808, 37286908278, -140917681751, 341501393670, -550262853249,
                          589429290044, -404678115300, 161557332768, -28569052512});
    const Integer denominator = 3 * (15 * s - 26) * (7 * s - 12) * (7 * s - 13) * pow(6 * s - 11, 3) *
                                (5 * s - 8) * (5 * s - 9) * pow(4 * s - 7, 2) * (3 * s - 4) * (2 * s - 3) *
                                (s - 1) * s;
    EXPECT_EQ(stage_one::topological_value(toric_integral(printed_fil4()), s), numerator / denominator);
}

TEST(PaperSection9, SubringsOfTruncatedPolynomials) {
    Algebra ring(4);
    for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t j = 0; i + j < 4; ++j) ring.product(i, j)[i + j] = 1;
    }
    const Integer s = 5;
    const Rational numerator = polynomial_at(s, {2021760, -8509620, 14322332, -12036071, 5044460, -842400});
    EXPECT_EQ(stage_one::topological_value(toric_integral(ring), s),
              numerator / (168480 * (6 * s - 5) * (4 * s - 3) * pow(s - 1, 6) * s));
}

// The ideals of the Heisenberg ring have the local zeta function z(s) z(s - 1) z(3 s - 2), and the graded
// ones z(s) z(s - 1) z(3 s), with z(s) = 1 / (1 - q^-s).
TEST(ToricIntegral, TakesOperatorsAndBlocks) {
    Algebra ideals = as_subalgebra_problem(lie_ring_of(3, {{1, 2, 3, 1}}), Subobjects::ideals);
    EXPECT_EQ(stage_one::topological_value(toric_integral(ideals), 5), Rational(1, 5 * 4 * 13));
    ideals.blocks = {2, 1};
    EXPECT_EQ(toric_integral(ideals).names, (std::vector<std::string>{"x11", "x12", "x22", "x33"}));
    EXPECT_EQ(stage_one::topological_value(toric_integral(ideals), 5), Rational(1, 5 * 4 * 15));
}

}  // namespace
}  // namespace topzeta::engine
