// Polytopes, normal fans and triangulations, and the face descent against the triangulation.
#include "polyhedra/triangulation.hpp"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "base/random.hpp"
#include "poly/operations.hpp"
#include "polyhedra/face_descent.hpp"
#include "polyhedra/newton_polytope.hpp"
#include "polyhedra/normal_fan.hpp"

namespace topzeta::engine {
namespace {

LinearForm random_direction(Random& random, std::size_t n, std::int64_t low, std::int64_t high) {
    LinearForm form(n);
    for (Integer& entry : form) entry = random.between(low, high);
    return form;
}

LaurentPolynomial random_support(Random& random, std::size_t n) {
    PolynomialBuilder builder(n);
    for (std::uint64_t terms = 1 + random.below(8); terms-- > 0;) {
        Monomial monomial(n);
        for (Exponent& e : monomial) e = static_cast<Exponent>(random.between(-1, 1));
        builder.add(monomial, 1);
    }
    return builder.build();
}

// An orthant, cut by half-spaces with entries around `scale`, and now and then by a hyperplane.
HalfOpenCone random_pointed_cone(Random& random, std::size_t n, const Integer& scale) {
    HalfOpenCone cone = HalfOpenCone::orthant(n);
    for (std::uint64_t cuts = random.below(6); cuts-- > 0;) {
        LinearForm form = random_direction(random, n, -1, 1);
        add_multiple(form, scale, random_direction(random, n, -1, 2));
        if (random.below(6) == 0) {
            cone.add_equation(form);
        } else {
            cone.add_inequality(form, random.below(3) == 0);
        }
    }
    return cone;
}

Rational integral_by_simplices(const HalfOpenCone& cone, FormView weight) {
    Rational sum;
    triangulate(cone, [&](const SimplicialCone& simplex) {
        Rational term = simplex.multiplicity;
        for (const std::size_t ray : simplex.rays) term /= dot(cone.rays().vector(ray), weight);
        sum += term;
    });
    return sum;
}

TEST(Polytope, CubeIsASumOfSegments) {
    Polytope cube(Matrix<Integer>(1, 5));
    for (std::size_t k = 0; k < 4; ++k) {
        const LaurentPolynomial edge = LaurentPolynomial::variable(5, k) + LaurentPolynomial::constant(5, 1);
        cube = minkowski_sum(cube, newton_polytope(edge * edge));
    }
    EXPECT_EQ(cube.dimension(), 4U);
    std::vector<int> f_vector(5);
    for (const PolytopeFace& face : cube.faces()) {
        ++f_vector.at(face.dimension);
        EXPECT_EQ(face.vertices.size(), 1U << face.dimension);
    }
    EXPECT_EQ(f_vector, (std::vector{16, 32, 24, 8, 1}));
}

TEST(NormalFan, HasOneConeForEachFaceOfTheNewtonPolytope) {
    Random random(1);
    for (int round = 0; round < 60; ++round) {
        const LaurentPolynomial f = random_support(random, 4);
        std::set<std::pair<LaurentPolynomial, std::size_t>> by_faces;
        std::set<std::pair<LaurentPolynomial, std::size_t>> by_cones;
        int euler_characteristic = 0;
        for (const PolytopeFace& face : newton_polytope(f).faces()) {
            EXPECT_TRUE(by_faces.emplace(initial_form(f, face.normal), 4 - face.dimension).second);
            euler_characteristic += face.dimension % 2 == 0 ? 1 : -1;
        }
        for (const NormalCone& part : normal_fan(HalfOpenCone(4), f))
            EXPECT_TRUE(
                by_cones.emplace(initial_form(f, part.cone.interior_point()), part.cone.dimension()).second);
        EXPECT_EQ(by_faces, by_cones);
        EXPECT_EQ(euler_characteristic, 1);
    }
}

TEST(NormalFan, PartitionsAHalfOpenConeByInitialForms) {
    Random random(2);
    for (int round = 0; round < 60; ++round) {
        const LaurentPolynomial f = random_support(random, 4);
        const HalfOpenCone cone = random_pointed_cone(random, 4, 1);
        const std::vector<NormalCone> fan = normal_fan(cone, f);
        for (int sample = 0; sample < 40; ++sample) {
            const LinearForm point = random_direction(random, 4, 0, 2);
            int hits = 0;
            for (const NormalCone& part : fan) {
                if (!part.cone.contains(point)) continue;
                ++hits;
                EXPECT_EQ(
                    f.select_terms([&](std::size_t i) { return std::ranges::binary_search(part.terms, i); }),
                    initial_form(f, point));
            }
            EXPECT_EQ(hits, cone.contains(point) ? 1 : 0);
        }
    }
}

TEST(Triangulation, OrderedCoordinatesFillTheirShareOfTheOrthant) {
    HalfOpenCone cone = HalfOpenCone::orthant(5);  // the first coordinate is the largest
    for (std::size_t k = 1; k < 5; ++k) cone.add_inequality(coordinate_form(5, 0) - coordinate_form(5, k));
    EXPECT_EQ(integral_by_simplices(cone, LinearForm(5, 1)), Rational(1, 5));
    cone.add_equation(coordinate_form(5, 0));
    EXPECT_EQ(integral_by_simplices(cone, LinearForm(5, 1)), Rational(1));
}

TEST(Triangulation, MultiplicityIsTheProductOfTheElementaryDivisors) {
    Random random(3);
    for (int round = 0; round < 40; ++round) {
        const HalfOpenCone cone = random_pointed_cone(random, 5, round % 4 == 0 ? pow(Integer(10), 10) : 2);
        if (cone.is_empty()) continue;
        triangulate(cone, [&](const SimplicialCone& simplex) {
            Matrix<Integer> rays(0, 5);
            for (const std::size_t ray : simplex.rays) rays.append_row(cone.rays().vector(ray));
            const std::vector<Integer> divisors = smith_form(rays).divisors;
            Integer index = 1;
            for (const Integer& divisor : divisors) index *= divisor;
            EXPECT_EQ(divisors.size(), cone.dimension());
            EXPECT_EQ(simplex.multiplicity, index);
        });
    }
}

// Simplices triangulate a cone if each inner wall has one on either side, and some generic point lies in just
// one (De Loera, Rambau and Santos, Triangulations, section 4.5). This uses neither faces nor heights.
void expect_triangulates(const HalfOpenCone& cone, Random& random) {
    const std::size_t n = cone.ambient_dimension();
    Matrix<Number> point(1, n);
    for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
        const Integer share = random.between(1, 1'000'000'000);
        for (std::size_t k = 0; k < n; ++k) point(0, k) += Number(share * cone.rays()(r, k));
    }
    std::map<std::vector<std::size_t>, std::vector<int>> sides;
    int covers = 0;
    triangulate(cone, [&](const SimplicialCone& simplex) {
        std::vector<std::size_t> sorted = simplex.rays;
        std::ranges::sort(sorted);
        Matrix<Integer> rays(0, n);
        for (const std::size_t ray : sorted) rays.append_row(cone.rays().vector(ray));
        const Integer volume = determinant(rays);
        EXPECT_EQ(simplex.multiplicity, abs(volume));
        const Matrix<Number> shares = solve(to_numbers(rays), point).value();
        covers +=
            std::ranges::all_of(shares.entries(), [](const Number& x) { return x > Number(0); }) ? 1 : 0;
        for (std::size_t k = 0; k < n; ++k) {
            std::vector<std::size_t> wall = sorted;
            wall.erase(wall.begin() + static_cast<std::ptrdiff_t>(k));
            sides[wall].push_back(k % 2 == 0 ? volume.sign() : -volume.sign());
        }
    });
    EXPECT_EQ(covers, 1);
    for (const auto& [wall, signs] : sides) {
        bool is_outer = false;
        for (std::size_t i = 0; i < cone.inequalities().rows(); ++i)
            is_outer |= std::ranges::all_of(wall, [&](std::size_t ray) { return cone.is_tight(i, ray); });
        EXPECT_TRUE(is_outer ? signs.size() == 1 : signs.size() == 2 && signs[0] == -signs[1]);
    }
}

TEST(Triangulation, FillsTheConeWallToWall) {
    Random random(5);
    for (int round = 0; round < 60; ++round) {
        const HalfOpenCone cone =
            random_pointed_cone(random, 2 + random.below(5), round % 6 == 0 ? pow(Integer(10), 10) : 1);
        if (!cone.is_empty() && cone.dimension() == cone.ambient_dimension())
            expect_triangulates(cone, random);
    }
}

// Both the rays and the inequalities take several words.
TEST(Triangulation, FillsAConeAroundARoundCone) {
    Random random(6);
    HalfOpenCone cone(4);
    for (int k = 0; k < 150; ++k) {
        LinearForm form = random_direction(random, 3, -9, 9);
        form[2] = dot(FormView(form).first(2), FormView(form).first(2));
        form.emplace_back(1);
        cone.add_inequality(form);
    }
    EXPECT_GT(cone.rays().rows(), 128U);
    EXPECT_GT(cone.inequalities().rows(), 64U);
    expect_triangulates(cone, random);
}

// The sets of rays take one word, two, up to four, or more. A box with the sides 1, .., k has the volume k!.
TEST(FaceDescent, MeasuresBoxesWithSetsOfEachWidth) {
    Integer factorial = 1;
    for (std::size_t k = 1; k <= 9; ++k) {
        HalfOpenCone cone(k + 1);
        for (std::size_t i = 0; i < k; ++i) {
            LinearForm upper = -coordinate_form(k + 1, i);
            upper.back() = i + 1;
            cone.add_inequality(upper);
            cone.add_inequality(coordinate_form(k + 1, i));
        }
        factorial *= k;
        EXPECT_EQ(evaluate_descent(descend(cone), Integer(1), std::multiplies<>(),
                                   [](const Integer& x, std::size_t) { return x; }),
                  factorial * factorial);
    }
}

// The two halves have other rays, apexes and heights than the whole.
TEST(FaceDescent, AddsUpOverTheHalvesOfACone) {
    Random random(5);
    for (std::size_t round = 0; round < 200; ++round) {
        const std::size_t n = 3 + random.below(5);
        const HalfOpenCone cone = random_pointed_cone(random, n, 1);
        if (cone.is_empty()) continue;
        const LinearForm weight = random_direction(random, n, 1, 9);
        const LinearForm wall = random_direction(random, n, -2, 2);
        if (cone.is_zero(wall)) continue;
        Rational halves;
        for (const LinearForm& side : {wall, -wall}) {
            HalfOpenCone half = cone;
            half.add_inequality(side, true);
            if (!half.is_empty()) halves = halves + integral_by_simplices(half, weight);
        }
        ASSERT_EQ(halves, integral_by_simplices(cone, weight)) << "round " << round;
    }
}

TEST(FaceDescent, AgreesWithTheTriangulationInWordsAndBeyond) {
    Random random(4);
    int beyond_words = 0;
    for (std::size_t round = 0; round < 240; ++round) {
        const bool large = round % 4 == 0;
        const std::size_t n = 2 + random.below(large ? 4 : 6);
        const HalfOpenCone cone =
            random_pointed_cone(random, n, large ? pow(Integer(10), 5 + round % 19) : 1);
        if (cone.is_empty()) continue;
        const Matrix<Integer> rays = cone.rays().matrix();
        beyond_words += std::ranges::all_of(rays.entries(), &Integer::is_small) ? 0 : 1;
        const LinearForm weight = random_direction(random, n, 1, 9);
        const Rational by_descent = evaluate_descent(
            descend(cone), Rational(1), [](const Integer& height, const Rational& x) { return x * height; },
            [&](const Rational& x, std::size_t ray) { return x / dot(cone.rays().vector(ray), weight); });
        ASSERT_EQ(by_descent, integral_by_simplices(cone, weight)) << "round " << round;
    }
    EXPECT_GE(beyond_words, 10);
}

}  // namespace
}  // namespace topzeta::engine
