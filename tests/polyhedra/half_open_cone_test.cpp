#include "polyhedra/half_open_cone.hpp"

#include <gtest/gtest.h>

#include <set>

#include "base/random.hpp"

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
    for (std::size_t r = 0; r < cone.rays().rows(); ++r)
        rays.emplace(cone.rays().row(r).begin(), cone.rays().row(r).end());
    return rays;
}

// The two descriptions agree, and a cone rebuilt from the constraints has as many generators.
void expect_consistent(const HalfOpenCone& cone) {
    if (cone.is_empty()) return;
    EXPECT_TRUE(cone.contains(cone.interior_point()));
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
            EXPECT_EQ(dot(cone.inequalities().row(i), cone.rays().row(r)).sign(),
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
