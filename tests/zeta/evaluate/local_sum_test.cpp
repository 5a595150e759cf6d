#include "zeta/evaluate/local_sum.hpp"

#include <gtest/gtest.h>

#include "base/random.hpp"
#include "poly/operations.hpp"
#include "polyhedra/generating_function.hpp"
#include "zeta/evaluate/local_exact.hpp"
#include "zeta/evaluate/local_recover.hpp"
#include "zeta/evaluate/local_series.hpp"

namespace topzeta::engine {
namespace {

LaurentPolynomial in_q(Exponent power, const Number& c = 1) {
    return LaurentPolynomial::term(Monomial{power}, c);
}

LaurentPolynomial one_minus(const Monomial& monomial) {
    return LaurentPolynomial::constant(monomial.size(), 1) - LaurentPolynomial::term(monomial);
}

LocalZeta finished(const LocalSum& sum, unsigned power = 0, unsigned threads = 1) {
    Control control;
    ThreadPool pool(control, threads);
    return sum.finish(pool, power);
}

// Part of the orthant, on which t counts the sum of the coordinates. The constraints are kept for brute
// force.
struct CutOrthant {
    LocalPiece piece;
    std::vector<Inequality> constraints;
};

CutOrthant random_cut_orthant(Random& random, std::size_t n, std::int64_t range) {
    const auto random_form = [&](std::int64_t low, std::int64_t high) {
        LinearForm form(n);
        for (Integer& entry : form) entry = random.between(low, high);
        return form;
    };
    CutOrthant result{{HalfOpenCone(n), {random_form(-2, 2), {LinearForm(n, 1)}}, {in_q(0), {}}}, {}};
    for (std::size_t k = 0; k < n; ++k)
        result.constraints.push_back({coordinate_form(n, k), random.below(6) == 0});
    for (std::size_t i = random.below(4); i > 0; --i)
        result.constraints.push_back({random_form(-range, range), random.below(2) == 0});
    for (std::size_t i = random.below(3); i > 0; --i) result.constraints.push_back({random_form(0, 1), true});
    if (random.below(5) == 0) {
        const LinearForm equation = random_form(-range, range);
        result.constraints.insert(result.constraints.end(), {{equation, false}, {-equation, false}});
    }
    for (const Inequality& constraint : result.constraints) result.piece.cone.add(constraint);
    return result;
}

void count_points(const CutOrthant& cut, LinearForm& point, std::size_t sum, std::vector<Rational>& series) {
    if (point.size() == cut.piece.cone.ambient_dimension()) {
        for (const auto& [form, strict] : cut.constraints) {
            if (dot(form, point) < (strict ? 1 : 0)) return;
        }
        series[sum] += pow(Number(1009), -dot(cut.piece.weight.constant, point).small()).rational();
        return;
    }
    for (std::size_t x = 0; sum + x < series.size(); ++x) {
        point.emplace_back(x);
        count_points(cut, point, sum + x, series);
        point.pop_back();
    }
}

TEST(LocalSum, CountsTheLatticePointsOfHalfOpenCones) {
    Random random(1);
    for (unsigned trial = 0; trial < 150; ++trial) {
        const std::size_t n = 1 + trial % 5;
        const CutOrthant cut = random_cut_orthant(random, n, n < 4 ? 3 : n == 4 ? 2 : 1);
        std::vector<Rational> expected(10);
        LinearForm point;
        count_points(cut, point, 0, expected);
        LocalSum sum(1);
        sum.add(cut.piece);
        EXPECT_EQ(series_coefficients(finished(sum).uniform, 1009, 9), expected) << trial;
    }
}

// The cone over a box with 128 vertices: 0 <= k x_i <= y, with some of the bounds strict.
TEST(LocalSum, CountsTheLatticePointsOfDilatedBoxes) {
    constexpr std::size_t n = 7;
    HalfOpenCone cone(n + 1);
    std::vector<Rational> expected(40, 1);
    for (std::size_t i = 0; i < n; ++i) {
        const std::size_t k = 1 + i % 3;
        const bool strict_below = i % 2 == 1;
        const bool strict_above = i >= 4;
        LinearForm upper = coordinate_form(n + 1, n);
        upper[i] = -Integer(k);
        cone.add_inequality(coordinate_form(n + 1, i), strict_below);
        cone.add_inequality(upper, strict_above);
        for (std::size_t y = 0; y < expected.size(); ++y) {
            int count = 0;
            for (std::size_t x = strict_below ? 1 : 0; k * x + (strict_above ? 1 : 0) <= y; ++x) ++count;
            expected[y] *= count;
        }
    }
    LocalSum sum(1);
    sum.add({cone, {{}, {coordinate_form(n + 1, n)}}, {in_q(0), {}}});
    EXPECT_EQ(series_coefficients(finished(sum).uniform, 2, expected.size() - 1), expected);
}

TEST(LocalSum, InterpolationAgreesWithExactArithmetic) {
    Random random(2);
    Control control;
    ThreadPool pool(control, 3);
    for (unsigned trial = 0; trial < 40; ++trial) {
        const LocalPiece piece = random_cut_orthant(random, 3, 2).piece;
        if (piece.cone.is_empty()) continue;
        const std::vector<LinearForm> forms = {{-1, -2, -1}, {0, trial % 2, 1}};  // with poles in q alone
        const Circuit circuit = generating_function(piece.cone, forms);
        EXPECT_TRUE(expand_by_interpolation(circuit, pool) == expand_exactly(circuit)) << trial;
    }
}

// The pieces of the whole orthant, with the weight of the subgroups of Z^3, in skew coordinates.
LocalSum split_orthant(const PointCount& count) {
    std::vector<HalfOpenCone> cones(1, HalfOpenCone(3));
    for (const LinearForm& form : {LinearForm{1, 0, 0}, {2, 1, 0}, {0, 3, -1}}) cones[0].add_inequality(form);
    for (const LinearForm& form : {LinearForm{3, -1, 2}, {5, 2, 1}, {1, 1, 0}}) {
        for (std::size_t i = cones.size(); i-- > 0;) {
            cones.push_back(cones[i]);
            cones[i].add({form, false});
            cones.back().add({-form, true});
        }
    }
    LocalSum sum(1);
    for (const HalfOpenCone& cone : cones) {
        LocalSum part(1);
        part.add({cone, {{-2, -7, 2}, {{3, 4, -1}}}, count});
        sum.merge(std::move(part));
    }
    return sum;
}

RationalFunction subgroups_of_z3(const LaurentPolynomial& numerator) {
    return {numerator, {{one_minus({0, 1})}, {one_minus({1, 1})}, {one_minus({2, 1})}}};
}

TEST(LocalSum, SpuriousPolesCancel) {
    LocalSum sum = split_orthant({in_q(0), {}});
    const RationalFunction zeta = subgroups_of_z3(LaurentPolynomial::constant(2, 1));
    EXPECT_TRUE(finished(sum).uniform == zeta);
    sum.multiply(pow(in_q(0) - in_q(-1), 2));
    EXPECT_TRUE(finished(sum, 2, 4).uniform == zeta);
    EXPECT_EQ(series_coefficients(zeta, 2, 3), (std::vector<Rational>{1, 7, 35, 155}));

    const auto s_minus = [](int a) { return in_q(1) - in_q(0, a); };
    EXPECT_TRUE(topological_limit(zeta, 3) ==
                RationalFunction(in_q(0), {{s_minus(0)}, {s_minus(1)}, {s_minus(2)}}));
    EXPECT_TRUE(topological_limit(zeta, 4) == RationalFunction(1));
    EXPECT_FALSE(topological_limit(zeta, 2));
    EXPECT_TRUE(finished(LocalSum(1), 3).uniform.is_zero());
}

TEST(LocalSum, KeepsNamedCountsAndLargeCoefficients) {
    const Field field = std::make_shared<const NumberField>(NumberField{{-2, 0, 1}, "r"});
    const TorusVariety curve{1, {in_q(2) + in_q(0, Number::generator(field))}};
    const TorusVariety cancelled{1, {in_q(2) + in_q(0)}};
    const Rational large(-pow(Integer(7), 60), 3);
    LocalSum sum = split_orthant({in_q(0), {{curve, in_q(-5, large)}, {cancelled, in_q(1)}}});
    sum.merge(split_orthant({in_q(0, -1), {{cancelled, in_q(1, -1)}}}));
    const LocalZeta expected{RationalFunction(2),
                             {{curve, subgroups_of_z3(LaurentPolynomial::term(Monomial{-5, 0}, large))}}};
    EXPECT_TRUE(finished(sum) == expected);

    const std::string text = sum.save();
    EXPECT_TRUE(finished(LocalSum::load(text)) == expected);
    EXPECT_EQ(LocalSum::load(text).save(), text);
    for (std::size_t i = 0; i < text.size(); i += 1 + text.size() / 100) {
        std::string damaged = text;
        damaged[i] ^= 1;
        EXPECT_THROW(LocalSum::load(damaged), InputError);
        EXPECT_THROW(LocalSum::load(text.substr(0, i)), InputError);
    }
}

TEST(LocalSum, HandlesHugeExponents) {
    LocalSum sum(1);
    sum.add({HalfOpenCone::orthant(2), {{1, 1}, {{1000000, 1}}}, {in_q(0), {}}});
    const auto zeta = within_budget(1000000, [&] { return finished(sum).uniform; });
    EXPECT_TRUE(zeta == RationalFunction(LaurentPolynomial::constant(2, 1),
                                         {{one_minus({-1, 1000000})}, {one_minus({-1, 1})}}));
}

TEST(LocalSum, HandlesSeveralWeights) {
    HalfOpenCone cone = HalfOpenCone::orthant(2);
    cone.add_inequality(LinearForm{2, -1}, true);  // the rays (1, 0) and (1, 2), without the second
    LocalSum sum(2);
    sum.add({cone, {{0, 1}, {{1, 0}, {0, 1}}}, {in_q(0), {}}});
    const RationalFunction zeta = finished(sum).uniform;
    const auto term = [](const Monomial& monomial) { return LaurentPolynomial::term(monomial); };
    EXPECT_TRUE(zeta == RationalFunction(term({0, 1, 0}) + term({-1, 1, 1}),
                                         {{one_minus({0, 1, 0})}, {one_minus({-2, 1, 2})}}));
    const LaurentPolynomial two = term({0, 0}) * 2;
    EXPECT_TRUE(topological_limit(zeta, 2) ==
                RationalFunction(two, {{term({1, 0})}, {term({1, 0}) + term({0, 1}) * 2 + two}}));
}

}  // namespace
}  // namespace topzeta::engine
