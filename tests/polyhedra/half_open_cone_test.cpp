#include "polyhedra/half_open_cone.hpp"

#include <gtest/gtest.h>

#include <set>

#include "base/random.hpp"
#include "polyhedra/incidence.hpp"

namespace topzeta::engine {
namespace {

LinearForm small_form(Random& random, std::size_t n, std::int64_t range) {
    LinearForm form(n);
    for (Integer& entry : form) entry = random.between(-range, range);
    return form;
}

std::vector<LinearForm> box_points(std::size_t n, int radius) {
    std::vector<LinearForm> points(1);
    for (std::size_t k = 0; k < n; ++k) {
        std::vector<LinearForm> longer;
        for (const LinearForm& point : points) {
            for (int x = -radius; x <= radius; ++x) {
                longer.push_back(point);
                longer.back().emplace_back(x);
            }
        }
        points = longer;
    }
    return points;
}

bool satisfies_all(const std::vector<Inequality>& system, FormView point) {
    return std::ranges::all_of(system,
                               [&](const Inequality& i) { return dot(i.form, point) >= (i.strict ? 1 : 0); });
}

std::set<LinearForm> ray_set(const HalfOpenCone& cone) {
    std::set<LinearForm> rays;
    for (std::size_t r = 0; r < cone.rays().rows(); ++r) rays.insert(cone.rays().vector(r));
    return rays;
}

// The two descriptions agree, and a cone rebuilt from the constraints has as many generators.
void expect_consistent(const HalfOpenCone& cone) {
    if (cone.is_empty()) return;
    EXPECT_TRUE(cone.contains(cone.interior_point()));
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
            EXPECT_EQ(dot(cone.inequalities().row(i), cone.rays().vector(r)).sign(),
                      cone.is_tight(i, r) ? 0 : 1);
        }
    }
    HalfOpenCone rebuilt(cone.ambient_dimension());
    rebuilt.intersect(cone);
    EXPECT_EQ(rebuilt.dimension(), cone.dimension());
    EXPECT_EQ(rebuilt.lines().rows(), cone.lines().rows());
    EXPECT_EQ(rebuilt.rays().rows(), cone.rays().rows());
    EXPECT_EQ(rebuilt.inequalities().rows(), cone.inequalities().rows());
    if (cone.lines().rows() == 0) {
        EXPECT_EQ(ray_set(rebuilt), ray_set(cone));
    }
}

TEST(HalfOpenCone, HasTheLatticePointsOfItsConstraints) {
    Random random(1);
    const auto points = box_points(4, 2);
    for (int round = 0; round < 150; ++round) {
        HalfOpenCone cone(4);
        std::vector<Inequality> system;
        for (std::uint64_t k = random.below(8); k-- > 0;) {
            system.push_back({small_form(random, 4, 1), random.below(4) == 0});
            cone.add(system.back());
        }
        expect_consistent(cone);
        const LinearForm probe = small_form(random, 4, 1);
        for (const LinearForm& point : points) {
            ASSERT_EQ(cone.contains(point), satisfies_all(system, point));
        }
        if (cone.is_empty()) continue;
        for (const bool strict : {false, true}) {
            HalfOpenCone outside = cone;
            outside.add(Inequality{probe, strict}.opposite());
            EXPECT_EQ(cone.implies(probe, strict), outside.is_empty());
        }
    }
}

TEST(HalfOpenCone, SubstitutionAndProjectionKeepBothDescriptions) {
    Random random(2);
    const auto points = box_points(3, 2);
    for (int round = 0; round < 200; ++round) {
        HalfOpenCone base(3);
        for (std::uint64_t k = random.below(5); k-- > 0;)
            base.add_inequality(small_form(random, 3, 2), k == 1);
        if (base.is_empty()) continue;
        HalfOpenCone lifted = base;
        ASSERT_EQ(lifted.append_coordinate(), 3U);
        for (std::uint64_t k = random.below(4); k-- > 0;) {
            lifted.add_inequality(coordinate_form(4, 3) + small_form(random, 3, 2), k == 1);
        }
        const LinearForm value = small_form(random, 3, 2);
        HalfOpenCone slice = lifted;
        slice.substitute(3, value);
        HalfOpenCone shadow = lifted;
        shadow.remove_coordinate(3);
        expect_consistent(slice);
        expect_consistent(shadow);
        for (LinearForm point : points) {
            ASSERT_EQ(shadow.contains(point), base.contains(point));
            const bool in_slice = slice.contains(point);
            point.push_back(dot(value, point));
            ASSERT_EQ(in_slice, lifted.contains(point));
        }
    }
}

TEST(HalfOpenCone, ConeOverCrossPolytopeHasMoreFacetsThanOneWord) {
    HalfOpenCone cone(8);
    for (unsigned signs = 0; signs < 128; ++signs) {
        LinearForm form(8, 1);
        for (unsigned k = 0; k < 7; ++k) form[k] = (signs >> k & 1U) != 0 ? 1 : -1;
        cone.add_inequality(form);
    }
    EXPECT_EQ(cone.rays().rows(), 14U);
    EXPECT_EQ(cone.inequalities().rows(), 128U);
    cone.add_equation(coordinate_form(8, 0));
    EXPECT_EQ(cone.rays().rows(), 12U);
    EXPECT_EQ(cone.inequalities().rows(), 64U);
    expect_consistent(cone);
}

// Cuts keep the cone irredundant by rules that look at few inequalities. This looks at all pairs.
void expect_irredundant(const HalfOpenCone& cone) {
    const auto face_of = [&](std::size_t i) {
        std::set<std::size_t> rays;
        for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
            if (cone.is_tight(i, r)) rays.insert(r);
        }
        return rays;
    };
    for (std::size_t i = 0; !cone.is_empty() && i < cone.inequalities().rows(); ++i) {
        EXPECT_LT(face_of(i).size(), cone.rays().rows());
        for (std::size_t j = 0; j < cone.inequalities().rows(); ++j) {
            if (i == j || !std::ranges::includes(face_of(j), face_of(i))) continue;
            EXPECT_TRUE(cone.is_strict(i) && !cone.is_strict(j) && face_of(i) != face_of(j));
        }
    }
}

// A shear with a huge factor takes the same cuts off the machine words, at once or halfway.
TEST(HalfOpenCone, IsTheSameOnWordsAndBeyondThem) {
    Random random(3);
    std::size_t long_cones = 0;
    for (int round = 0; round < 400; ++round) {
        const std::size_t n = 3 + random.below(4);
        const Integer factor =
            pow(Integer(2), std::array{7, 13, 14, 15, 26, 27, 28, 61, 62, 100}[round % 10]) - 1;
        const auto shear = [&](LinearForm form) {
            form[0] += factor * form[1];
            return form;
        };
        HalfOpenCone plain(n);
        HalfOpenCone sheared(n);
        for (std::size_t k = 0; k < 2 * n && !plain.is_empty(); ++k) {
            LinearForm form = small_form(random, n, 1);
            form.back() = random.between(0, 2);
            const bool strict = random.below(3) == 0;
            ASSERT_EQ(plain.implies(form, strict), sheared.implies(shear(form), strict));
            if (random.below(8) == 0) {
                plain.add_equation(form);
                sheared.add_inequality(shear(form));
                sheared.add_inequality(shear(-form));
            } else {
                plain.add_inequality(form, strict);
                sheared.add_inequality(shear(form), strict);
            }
            ASSERT_EQ(plain.is_empty(), sheared.is_empty());
            expect_irredundant(plain);
        }
        expect_consistent(plain);
        expect_consistent(sheared);
        if (plain.is_empty() || plain.lines().rows() > 0) continue;
        std::set<LinearForm> expected;
        for (LinearForm ray : ray_set(plain)) {
            ray[1] -= factor * ray[0];
            expected.insert(ray);
        }
        EXPECT_EQ(ray_set(sheared), expected);
        EXPECT_EQ(plain.inequalities().rows(), sheared.inequalities().rows());
        EXPECT_TRUE(plain.rays().is_narrow());
        long_cones += sheared.rays().is_narrow() ? 0 : 1;
    }
    EXPECT_GT(long_cones, 50U);
}

void expect_same_as_one_by_one(const HalfOpenCone& base, const std::vector<LinearForm>& forms) {
    HalfOpenCone expected = base;
    for (const LinearForm& form : forms) expected.add_inequality(form, true);
    const auto cone = base.where_positive(std::vector<FormView>(forms.begin(), forms.end()));
    ASSERT_EQ(cone.has_value(), !expected.is_empty());
    if (!cone) return;
    expect_consistent(*cone);
    EXPECT_EQ(cone->inequalities().rows(), expected.inequalities().rows());
    EXPECT_EQ(cone->dimension(), expected.dimension());
    for (const auto& [a, b] :
         {std::pair(&*cone, &std::as_const(expected)), std::pair(&std::as_const(expected), &*cone)}) {
        for (std::size_t i = 0; i < b->inequalities().rows(); ++i)
            EXPECT_TRUE(a->implies(b->inequalities().row(i), b->is_strict(i)));
    }
    if (cone->lines().rows() == 0) {
        EXPECT_EQ(ray_set(*cone), ray_set(expected));
    }
}

// The larger ranges leave 16 bits before the first cut, or halfway.
TEST(HalfOpenCone, IsCutByManyFormsAsByOneAfterAnother) {
    Random random(5);
    for (int round = 0; round < 1200; ++round) {
        const std::size_t n = 1 + random.below(9);
        const std::int64_t range = std::array{1, 1, 2, 6, 150, 40000}[round % 6];
        const LinearForm inside = small_form(random, n, 2);
        const auto form = [&] {
            const LinearForm f = small_form(random, random.below(8) == 0 ? n - 1 : n, range);
            return dot(f, inside) < 0 && random.below(10) != 0 ? -f : f;
        };
        HalfOpenCone base(n);
        if (round % 7 == 0) base.add_equation(form());
        for (auto k = random.below(n + 1); k > 0; --k) base.add_inequality(form(), round % 11 != 0);
        std::vector<LinearForm> forms(random.below(12));
        std::ranges::generate(forms, form);
        expect_same_as_one_by_one(base, forms);
    }
}

TEST(HalfOpenCone, TakesInequalitiesInItsOwnOrderAndReturnsThoseThatWait) {
    Random random(400);
    std::size_t waiting = 0;
    for (int round = 0; round < 6; ++round) {
        std::vector<Inequality> system;
        HalfOpenCone expected(9);
        while (system.size() < 18) {
            LinearForm form = small_form(random, 9, 2);
            form[0] = 3;
            expected.add(system.emplace_back(Inequality{std::move(form), system.size() % 3 == 0}));
        }
        HalfOpenCone cone(9);
        std::vector<Inequality> rest = cone.add_while_small(system, 150);
        waiting += rest.size();
        EXPECT_TRUE(cone.add_while_small(std::move(rest), SIZE_MAX).empty());
        EXPECT_TRUE(cone.lies_in(expected) && expected.lies_in(cone));
    }
    EXPECT_GT(waiting, 0U);
}

TEST(HalfOpenCone, IsCutByMoreFacetsThanOneWord) {
    for (const int count : {63, 64, 65, 90}) {
        std::vector<LinearForm> tangents;  // of a parabola
        for (int k = -count / 2; std::ssize(tangents) < count; ++k) tangents.push_back({1, 2 * k, k * k});
        expect_same_as_one_by_one(HalfOpenCone(3), tangents);
    }
}

TEST(HalfOpenCone, KeepsItsRaysWhileCoordinatesComeAndGo) {
    for (const int slope : {3, 100000}) {
        HalfOpenCone cone = HalfOpenCone::orthant(2);
        cone.add_inequality(LinearForm{slope, -1});
        const std::set<LinearForm> rays = ray_set(cone);
        for (std::size_t k = 2; k < 19; ++k) {
            cone.append_coordinate();
            cone.add_equation(coordinate_form(k + 1, k) - coordinate_form(k + 1, k - 2));
            expect_consistent(cone);
        }
        for (std::size_t k = 18; k >= 2; --k) {
            cone.substitute(2, coordinate_form(k + 1, k % 2));
            expect_consistent(cone);
        }
        EXPECT_EQ(ray_set(cone), rays);
    }
}

TEST(Incidence, FindsTheEdgesWithAndWithoutVectors) {
    Random random(6);
    for (const auto& [n, facets] : {std::pair(2U, 2), {3U, 9}, {6U, 12}, {7U, 20}, {9U, 19}, {4U, 200}}) {
        HalfOpenCone cone(n);
        for (int k = 0; k < facets; ++k) {
            LinearForm form = small_form(random, n - 1, n == 4 ? 6 : 1);
            form.push_back(n == 4 ? 110 + dot(form, form) : 2);
            cone.add_inequality(form);
        }
        RayList from;
        RayList to;
        for (std::uint32_t r = 0; r < cone.rays().rows(); ++r) (r % 8 == 0 ? from : to).push_back(r);
        std::set<std::pair<std::uint32_t, std::uint32_t>> expected;
        for (const std::uint32_t a : from) {
            for (const std::uint32_t b : to) {
                const std::array both{a, b};
                if (count_supersets(cone.incidence(), intersection_of_rows(cone.incidence(), both)) == 2)
                    expected.emplace(a, b);
            }
        }
        for (const bool vectorised : {false, has_avx2()}) {
            std::set<std::pair<std::uint32_t, std::uint32_t>> found;
            for (const auto [a, b] :
                 edges_between(cone.incidence(), cone.inequalities().rows(),
                               cone.dimension() - cone.lines().rows(), from, to, vectorised))
                found.emplace(a, b);
            EXPECT_EQ(found, expected);
        }
    }
}

TEST(HalfOpenCone, ConeOverCubeHasMoreRaysThanOneWord) {
    HalfOpenCone cone(9);
    for (std::size_t k = 0; k < 8; ++k) {
        cone.add_inequality(coordinate_form(9, k));
        cone.add_inequality(coordinate_form(9, 8) - coordinate_form(9, k));
    }
    EXPECT_EQ(cone.rays().rows(), 256U);
    cone.add_equation(LinearForm{2, 2, 2, 2, 2, 2, 2, 2, -7});
    EXPECT_EQ(cone.rays().rows(), 56U * 5);  // the edges from three ones to four
    expect_consistent(cone);
}

TEST(HalfOpenCone, WorksBeyondMachineWords) {
    const Integer huge = pow(Integer(10), 30);
    HalfOpenCone cone = HalfOpenCone::orthant(2);
    cone.add_inequality(LinearForm{huge + 1, -huge});
    cone.add_inequality(LinearForm{-huge, huge}, true);
    EXPECT_EQ(ray_set(cone), (std::set<LinearForm>{{1, 1}, {huge, huge + 1}}));
    EXPECT_TRUE(cone.is_positive(LinearForm{-1, 1}));
    EXPECT_FALSE(cone.closure().is_positive(LinearForm{-1, 1}));
    EXPECT_EQ(describe(HalfOpenCone::orthant(1)), std::vector<std::string>{"w1 >= 0"});
}

}  // namespace
}  // namespace topzeta::engine
