#include "euler/torus_geometry.hpp"

#include <gtest/gtest.h>

#include <thread>

#include "euler/critical_points.hpp"
#include "euler/decomposition.hpp"
#include "euler/exponent_lattice.hpp"
#include "euler/khovanskii.hpp"
#include "euler/small_fields.hpp"
#include "euler/torus_factors.hpp"
#include "groebner/ideal.hpp"
#include "support/polynomial_systems.hpp"

namespace topzeta::engine {
namespace {

// Multiplies the number of random cases.
constexpr std::size_t effort = 1;

const Field gaussian = std::make_shared<const NumberField>(NumberField{{1, 0, 1}});
const Variables q{1};

std::string text_of(const TorusVariety& variety) { return testing::PrintToString(variety.equations); }

// Small coefficients make singular and degenerate systems common.
TorusVariety random_variety(Random& random, const Field& field = nullptr) {
    const std::size_t n = 1 + random.below(4);
    const SystemShape shape{n, 1 + random.below(std::min<std::size_t>(n + 1, 3)),
                            3 + random.below(n == 4 ? 1 : 3),
                            n < 3 ? static_cast<Exponent>(5 - n * 3 / 2) : 1, random.between(1, 3)};
    return {n, random_system(random, shape, field)};
}

// Adds linear terms, so that all equations vanish at (1, .., 1) and the last has the gradient of the first
// there. A single equation gets the gradient zero.
TorusVariety made_singular(TorusVariety variety) {
    const Variables x{variety.variables};
    const std::vector<Number> ones(x.count, 1);
    for (LaurentPolynomial& f : variety.equations) f -= x(evaluate(f, ones));
    LaurentPolynomial& last = variety.equations.back();
    const LaurentPolynomial gap = variety.equations.size() == 1 ? last : last - variety.equations[0];
    for (std::size_t k = 0; k < x.count; ++k) last -= (x[k] - x(1)) * evaluate(derivative(gap, k), ones);
    return variety;
}

// An isomorphic variety, by a monomial change of variables and monomial factors.
TorusVariety disguised(const TorusVariety& variety, Random& random) {
    Matrix<Integer> rows = exponent_rows(variety);
    for (int step = 0; step < 4; ++step) {
        const std::size_t i = random.below(rows.rows());
        const std::size_t j = random.below(rows.rows());
        for (std::size_t t = 0; t < rows.columns(); ++t)
            rows(i, t) = i == j ? -rows(i, t) : rows(i, t) + rows(j, t);
    }
    TorusVariety result = with_exponent_rows(variety, rows);
    for (LaurentPolynomial& f : result.equations) f *= LaurentPolynomial::variable(variety.variables, 0, -2);
    std::ranges::reverse(result.equations);
    return result;
}

// The minors of the Jacobian matrix in the rows from `row` on and in these columns, which ascend.
LaurentPolynomial jacobian_minor(const TorusVariety& variety, std::size_t row,
                                 std::vector<std::size_t> columns) {
    LaurentPolynomial sum = Variables{variety.variables}(columns.empty() ? 1 : 0);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        std::vector<std::size_t> rest = columns;
        std::erase(rest, columns[i]);
        sum = derivative(variety.equations[row], columns[i]) * jacobian_minor(variety, row + 1, rest) - sum;
    }
    return sum;
}

// The test of section 5.3, word for word.
bool is_regular_by_minors(const TorusVariety& variety, std::uint64_t characteristic) {
    const Variables x{variety.variables + 1};
    const TorusVariety wide = [&] {
        TorusVariety result{x.count, {}};
        for (const LaurentPolynomial& f : variety.equations) {
            result.equations.push_back(rename_variables(f, x.count, std::vector<std::size_t>{0, 1, 2, 3}));
        }
        return result;
    }();
    std::vector<LaurentPolynomial> ideal = wide.equations;
    for (unsigned subset = 0; subset < 1U << variety.variables; ++subset) {
        std::vector<std::size_t> columns;
        for (std::size_t k = 0; k < variety.variables; ++k) {
            if ((subset >> k & 1U) != 0) columns.push_back(k);
        }
        if (columns.size() == wide.equations.size()) ideal.push_back(jacobian_minor(wide, 0, columns));
    }
    ideal.push_back(LaurentPolynomial::term(Monomial(x.count, 1)) - x(1));
    return f4(ideal, {x.count, characteristic}).is_unit_ideal();
}

LaurentPolynomial determinant_of_variables() {
    const Variables x{9};
    return x[0] * (x[4] * x[8] - x[5] * x[7]) - x[1] * (x[3] * x[8] - x[5] * x[6]) +
           x[2] * (x[3] * x[7] - x[4] * x[6]);
}

TEST(TorusFactors, AreSplitOff) {
    const Variables x{4};
    const TorusVariety variety{4, {x[0] * x[1] - x[2] * x[2], pow(x[0] * x[1], 2) + pow(x[2], 4), x(0)}};
    EXPECT_EQ(newton_dimension(variety), 1U);
    EXPECT_EQ(without_torus_factor(variety).variables, 1U);
    EXPECT_EQ(without_torus_factor(variety).equations[1], q[0] * q[0] + q(1));
    EXPECT_EQ(newton_dimension({9, {determinant_of_variables()}}), 4U);
    EXPECT_EQ(without_torus_factor({3, {}}), TorusVariety());

    Random random(1);
    const ResidueField five{PrimeField(5)};
    for (std::size_t round = 0; round < 40 * effort; ++round) {
        const TorusVariety v = disguised({4, random_system(random, {4, 1 + random.below(2), 2, 2})}, random);
        const TorusVariety u = without_torus_factor(v);
        EXPECT_EQ(u.variables, newton_dimension(v));
        EXPECT_EQ(five.points(v).size(), five.points(u).size() << 2 * (4 - u.variables)) << text_of(v);
    }
}

TEST(TorusFactors, AHiddenLinearVariableIsFound) {
    const Variables x{2};
    const LaurentPolynomial u = x[0] * x[0] * pow(x[1], 3);
    const auto changed = with_linear_variable({2, {x(1) + u + u * u * u + x[0] * x[1] * x[1]}}, 0);
    ASSERT_TRUE(changed);
    EXPECT_EQ(changed->equations[0].degree(0), 1);
    EXPECT_FALSE(with_linear_variable({2, {x(1) + x[0] * x[0] + x[1] * x[1]}}, 0));
}

TEST(Regularity, MatchesTheExamples) {
    TorusGeometry geometry;
    const Variables x{2};
    const LaurentPolynomial f = x[0] - x[1];
    EXPECT_TRUE(geometry.is_regular({2, {}}, nullptr));
    EXPECT_TRUE(geometry.is_regular({2, {f}}, nullptr));
    EXPECT_TRUE(geometry.is_regular({2, {f * f, x[0]}}, nullptr));
    EXPECT_TRUE(geometry.is_regular({2, {f, x[0] + x[1], x(0)}}, nullptr));
    EXPECT_FALSE(geometry.is_regular({2, {f, f * (x[0] + x[1])}}, nullptr));
    EXPECT_FALSE(geometry.is_regular({2, {f, f}}, nullptr));
    EXPECT_FALSE(geometry.is_regular({2, {x(0)}}, nullptr));
    EXPECT_FALSE(geometry.is_regular({9, {determinant_of_variables()}}, nullptr));  // in rank 1

    // The Hesse cubic is singular when its parameter is -3 times a cube root of 1: (-1)^3 + 27 = 26.
    const auto hesse = [&](int c) {
        return TorusVariety{2, {pow(x[0], 3) + pow(x[1], 3) + x(1) + x(c) * x[0] * x[1]}};
    };
    EXPECT_FALSE(geometry.is_regular(hesse(-3), nullptr));
    for (int time = 0; time < 2; ++time) {
        BadPrimes bad;
        EXPECT_TRUE(geometry.is_regular(hesse(-1), nullptr, &bad));
        EXPECT_EQ(bad.product(), 26);
    }
}

TEST(Regularity, AgreesWithTheMinorsAlsoModuloGoodPrimes) {
    TorusGeometry geometry;
    Random random(2);
    std::size_t singular = 0;
    for (std::size_t round = 0; round < 160 * effort; ++round) {
        const Field field = round % 8 == 0 ? gaussian : nullptr;
        const TorusVariety variety = random_variety(random, field);
        const bool regular = is_regular_by_minors(variety, 0);
        BadPrimes bad;
        ASSERT_EQ(geometry.is_regular(variety, field, &bad), regular) << text_of(variety);
        ASSERT_EQ(geometry.is_regular(disguised(variety, random), field), regular) << text_of(variety);
        singular += regular ? 0 : 1;
        for (const std::uint64_t p : {2, 3, 5, 7}) {
            if (!regular || field || bad.product().residue(p) == 0) continue;
            ASSERT_TRUE(is_regular_by_minors(variety, p)) << text_of(variety) << " modulo " << p;
        }
    }
    EXPECT_GT(singular, 2U);
}

TEST(EulerCharacteristic, MatchesClosedFormulas) {
    TorusGeometry geometry;
    const auto expect = [&](const TorusVariety& variety, const Integer& value, std::string_view method) {
        EXPECT_EQ(geometry.euler_characteristic(variety, nullptr), value) << text_of(variety);
        EXPECT_TRUE(geometry.euler_method(variety, nullptr).name.starts_with(method)) << text_of(variety);
    };
    const Variables x{2};
    expect({0, {}}, 1, "decomposition");
    expect({2, {x[0]}}, 0, "empty");
    expect({2, {x[0] + x[1]}}, 0, "torus factor");
    expect({2, {x(1) + x[0] + x[1]}}, -1, "decomposition");
    // A curve of genus g without k points has 2 - 2g - k, and a node takes away 1 more.
    const LaurentPolynomial fermat = pow(x[0], 3) + pow(x[1], 3) + x(1);
    expect({2, {fermat}}, 0 - 9, "Bernstein");
    expect({2, {pow(x[0], 5) + pow(x[1], 5) + x(1)}}, -10 - 15, "Bernstein");
    expect({2, {x[1] * x[1] - pow(x[0] - x(1), 2) * (x[0] + x(1))}}, 2 - 6, "critical points");
    expect({2, {x[1] * x[1] - pow(x[0] - x(2), 2) * (x[0] + x(1)) + x(4) * x[1] + x(4)}}, 2 - 4 - 1,
           "critical points");
    // Two conjugate lines, each without 3 points, that meet in one point.
    expect({2, {pow(x[0] - x(1), 2) + pow(x[1] - x(2), 2)}}, -1 - 1 - 1, "critical points");
    const Variables y{6};
    expect({6, {y(1) + y[0] + y[1] + y[2], y(1) + y[3] + y[4] + y[5]}}, 1, "decomposition");
    expect({3, cyclic_system(3)}, 6, "Bernstein");
}

TEST(EulerCharacteristic, AllMethodsAgree) {
    TorusGeometry geometry;
    Random random(3);
    std::size_t degenerate = 0;
    for (std::size_t round = 0; round < 80 * effort; ++round) {
        const Field field = round % 8 == 0 ? gaussian : nullptr;
        const TorusVariety variety = random_variety(random, field);
        SCOPED_TRACE(text_of(variety));
        const Integer chi = geometry.euler_characteristic(variety, field);
        ASSERT_EQ(geometry.euler_characteristic(disguised(variety, random), field), chi);
        if (is_nondegenerate(variety)) {
            ASSERT_EQ(khovanskii_characteristic(variety), chi);
        } else {
            ++degenerate;
        }
        if (geometry.is_regular(variety, field)) {
            ASSERT_EQ(characteristic_of_regular(variety, field), chi);
        }
        if (variety.variables + variety.equations.size() <= 4) {
            ASSERT_EQ(characteristic_by_complements(variety, field), chi);
        }
    }
    EXPECT_GT(degenerate, 5U);
}

// The Bezout number is too large for a bound on the unlucky primes.
TEST(EulerCharacteristic, HighDegreesAreCountedInCharacteristicZero) {
    const Variables x{8};
    TorusVariety variety{8, {}};
    for (std::size_t k = 0; k < 7; ++k) variety.equations.push_back(x[k] - x(1));
    variety.equations.push_back(x[7] * x[7] * LaurentPolynomial::term(Monomial{9, 9, 9, 9, 0, 0, 0, 0}) -
                                x(2));
    EXPECT_EQ(characteristic_of_regular(variety, nullptr), 2);
}

void expect_counts(TorusGeometry& geometry, const TorusVariety& variety, const Field& field = nullptr) {
    BadPrimes bad;
    const PointCount count = geometry.point_count(variety, field, bad);
    ASSERT_TRUE(bad.is_bounded());
    for (const std::uint64_t p : {2, 3, 5, 7, 11, 13}) {
        if (bad.product().residue(p) == 0 || pow(Integer(p - 1), variety.variables) > 300) continue;
        for (std::uint64_t i = 0; i < (field ? p : 1); ++i) {
            if (field && (i * i + 1) % p != 0) continue;
            const ResidueField residues{PrimeField(p), i};
            EXPECT_EQ(residues.value(count), residues.points(variety).size())
                << text_of(variety) << " modulo " << p;
        }
    }
}

TEST(PointCount, AgreesWithEnumerationAtEveryGoodPrime) {
    TorusGeometry geometry;
    Random random(4);
    for (std::size_t round = 0; round < 160 * effort; ++round) {
        const Field field = round % 4 == 0 ? gaussian : nullptr;
        const TorusVariety variety = random_variety(random, field);
        expect_counts(geometry, round % 2 == 0 ? variety : disguised(variety, random), field);
    }
}

TEST(TorusGeometry, HandlesSingularVarieties) {
    TorusGeometry geometry;
    Random random(7);
    for (std::size_t round = 0; round < 30 * effort; ++round) {
        const std::size_t n = 2 + round % 2;
        const TorusVariety variety = made_singular({n, random_system(random, {n, n - 1, 3, n == 2 ? 3 : 1})});
        SCOPED_TRACE(text_of(variety));
        EXPECT_FALSE(geometry.is_regular(disguised(variety, random), nullptr));
        EXPECT_EQ(geometry.euler_characteristic(variety, nullptr),
                  characteristic_by_complements(variety, nullptr));
        expect_counts(geometry, variety);
    }
}

TEST(PointCount, CoversQuadricsAndProductsOfFields) {
    TorusGeometry geometry;
    const Variables x{2};
    const LaurentPolynomial xx = x[0] * x[0];
    const LaurentPolynomial yy = x[1] * x[1];
    for (const auto& equations :
         std::vector<std::vector<LaurentPolynomial>>{{xx + yy + x(1)},
                                                     {xx * yy + xx + x(3) * yy + x[0] * x[1]},
                                                     {pow(x[0] - x(1), 2) + pow(x[1] - x(2), 2)},
                                                     {xx + x(1), yy + x(1)},
                                                     {xx + x(1), yy - x(2)},
                                                     {xx + x(1), yy * x[1] - x(2)},
                                                     {xx + x(1), yy + x[0]},
                                                     {xx + yy - x(3), xx * yy + x[0] * x[1] + x(1)}}) {
        expect_counts(geometry, {2, equations});
        BadPrimes bad;
        for (const auto& [name, coefficient] : geometry.point_count({2, equations}, nullptr, bad).named) {
            EXPECT_EQ(name.variables, 1U) << text_of({2, equations});
        }
    }
    // Four points, each of multiplicity 3 and on no smooth curve.
    const TorusVariety fat{2, {pow(xx + x(1), 2), (xx + x(1)) * (yy - x(2)), pow(yy - x(2), 2)}};
    BadPrimes bad;
    EXPECT_EQ(roots_of_primitive_element(fat, bad)[0].factors[0].equations[0].degree(0), 4);
    // Too large to be resolved: it must get a name of its own.
    expect_counts(geometry,
                  {2, {pow(xx + yy - x(2), 2) + pow(xx - x(3), 3), pow(xx - x(3), 2) + pow(yy + x(1), 3)}});
    const Variables y{3};
    expect_counts(geometry, {3, {y[0] * y[0] + y[1] * y[1] + y[2] * y[2] + y[0] * y[1] + y(1)}});
}

TEST(PointCount, IsUniformAndLosesNoPrimeForSingularMatrices) {
    TorusGeometry geometry;
    BadPrimes bad;
    const TorusVariety singular{9, {determinant_of_variables()}};
    const PointCount count = geometry.point_count(singular, nullptr, bad);
    EXPECT_TRUE(count.named.empty());
    EXPECT_EQ(bad.product(), 1);
    expect_counts(geometry, without_torus_factor(singular));
    EXPECT_EQ(ResidueField{PrimeField(3)}.value(count), ResidueField{PrimeField(3)}.points(singular).size());
}

TEST(PointCount, IsomorphicFieldsGetOneName) {
    TorusGeometry geometry;
    const auto name = [&](const TorusVariety& variety) {
        expect_counts(geometry, variety);
        BadPrimes bad;
        const PointCount count = geometry.point_count(variety, nullptr, bad);
        EXPECT_EQ(count.named.size(), 1U);
        return count.named.begin()->first.equations[0];
    };
    const LaurentPolynomial x = q[0];
    EXPECT_EQ(name({1, {x * x + q(1)}}), x * x + q(1));
    EXPECT_EQ(name({1, {q(2) * x * x + q(2) * x + q(5)}}), x * x + q(1));
    EXPECT_EQ(name({1, {x * x + x + q(1)}}), x * x + q(3));
    EXPECT_EQ(name({1, {pow(x - q(1), 3) - q(4)}}), name({1, {q(2) * pow(x, 3) + q(1)}}));
    EXPECT_EQ(name({1, {pow(x, 4) + q(1)}}), name({1, {pow(x, 4) - q(2) * x * x + q(9)}}));

    const Variables y{2};
    const TorusVariety elliptic{2, {y[1] * y[1] - pow(y[0], 3) + y[0] + y[0] * y[1] + y(1)}};
    Random random(5);
    for (int round = 0; round < 5; ++round) EXPECT_EQ(name(disguised(elliptic, random)), name(elliptic));
}

TEST(TorusGeometry, AnswersDoNotDependOnThreadsOrOnTheCache) {
    Random random(6);
    std::vector<TorusVariety> varieties(20);
    for (TorusVariety& variety : varieties) variety = random_variety(random);
    const auto answer = [](TorusGeometry& geometry, const TorusVariety& variety) {
        BadPrimes bad;
        const PointCount count = geometry.point_count(variety, nullptr, bad);
        const bool regular = geometry.is_regular(variety, nullptr, &bad);
        return std::tuple(count.uniform, count.named, regular, bad.product(),
                          geometry.euler_characteristic(variety, nullptr));
    };
    TorusGeometry shared;
    const auto compare = [&] {
        for (const TorusVariety& variety : varieties) {
            TorusGeometry fresh;
            EXPECT_EQ(answer(shared, variety), answer(fresh, variety));
            if (&variety == &varieties[10]) shared.clear();
        }
    };
    const std::jthread other(compare);
    compare();
}

}  // namespace
}  // namespace topzeta::engine
