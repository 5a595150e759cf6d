#include "euler/curves/special_points.hpp"

#include <algorithm>
#include <array>

#include "euler/count_arithmetic.hpp"
#include "euler/curves/newton_tree.hpp"
#include "euler/curves/nodal_fibre.hpp"
#include "poly/operations.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine::curves {
namespace {

// Two dense curves of degree 50 reach this. The time grows with the square of the degree at least.
constexpr std::int64_t largest_projection_degree = 2500;

// In a field of lower degree, resolving a node is as quick as searching for a prime.
constexpr std::size_t least_degree_for_modular_nodes = 3;

bool has_rational_coefficients(std::span<const LaurentPolynomial> curves) {
    return std::ranges::none_of(curves, [](const LaurentPolynomial& f) { return f.field() != nullptr; });
}

// The fibres are shortest along the variable of lower degree.
std::size_t axis_for(std::span<const LaurentPolynomial> curves) {
    std::int64_t excess = 0;
    for (const LaurentPolynomial& f : curves) excess += f.degree(1) - f.degree(0);
    return excess > 0 ? 1 : 0;
}

std::vector<LaurentPolynomial> facing_the_axis(std::span<const LaurentPolynomial> curves) {
    std::vector<LaurentPolynomial> result(curves.begin(), curves.end());
    if (axis_for(curves) == 1) std::ranges::transform(curves, result.begin(), transposed);
    return result;
}

}  // namespace

LaurentPolynomial transposed(const LaurentPolynomial& f) {
    return rename_variables(f, 2, std::array<std::size_t, 2>{1, 0});
}

bool are_special_points_in_reach(std::span<const LaurentPolynomial> curves) {
    return projection_degree(facing_the_axis(curves)) <= largest_projection_degree;
}

SingularFibres singular_fibres(std::span<const LaurentPolynomial> given, const Field& field,
                               std::size_t highest_degree) {
    const std::vector<LaurentPolynomial> curves = facing_the_axis(given);
    const Counter none;
    Strata unused;
    Ground ground(field, none, unused.bad_primes);
    const Projection projection = project(curves, ground);
    SingularFibres fibres{axis_for(given), {}};
    for (const Crossings& crossings : projection.crossings)
        std::ranges::move(factor_univariate(crossings.polynomial, field),
                          std::back_inserter(fibres.polynomials));
    std::erase_if(fibres.polynomials, [&](const Univariate& f) { return f.size() > highest_degree + 1; });
    for (const SpecialFibre& fibre : projection.fibres) {
        if (fibre.polynomial.size() > highest_degree + 1) continue;
        bool is_singular = false;
        NewtonTree(curves.size(), ground, unused.list)
            .add_fibre(ground.root_of(ground.base(), fibre.polynomial), curves,
                       [&](const auto&...) { is_singular = true; });
        if (is_singular) fibres.polynomials.push_back(fibre.polynomial);
    }
    std::ranges::stable_sort(fibres.polynomials, {}, &Univariate::size);
    return fibres;
}

SpecialPoints resolve_special_points(std::span<const LaurentPolynomial> given, const Field& field,
                                     const Counter& counter) {
    const std::vector<LaurentPolynomial> curves = facing_the_axis(given);
    SpecialPoints points{{}, {}, std::vector<PointCount>(curves.size())};
    const bool is_over_q = !counter && has_rational_coefficients(curves);  // complex points know no field
    Ground ground(is_over_q ? nullptr : field, counter, points.strata.bad_primes);
    for (const LaurentPolynomial& f : curves) ground.require_integral(f.coefficients());
    const auto meeting = [&](const PointCount& count, std::span<const std::size_t> through) {
        add_count(points.all, 1, count);
        for (const std::size_t k : through) add_count(points.on_curve[k], 1, count);
    };
    const auto add_nodes = [&](const PointCount& count, std::size_t i, std::size_t j) {
        points.strata.list.push_back(
            {{of_coordinate(curves.size(), i), of_coordinate(curves.size(), j)}, count});
        meeting(count, i == j ? std::vector{i} : std::vector{i, j});
    };

    const Projection projection = project(curves, ground);
    for (const auto& [pair, polynomial] : projection.crossings)
        add_nodes(ground.count_roots(ground.base(), polynomial), pair[0], pair[1]);
    NewtonTree tree(curves.size(), ground, points.strata.list);
    for (const SpecialFibre& fibre : projection.fibres) {
        const std::size_t roots = fibre.polynomial.size() - 1;
        const auto nodes =
            is_over_q && roots >= least_degree_for_modular_nodes ? count_nodes(curves, fibre) : std::nullopt;
        if (!nodes) {
            tree.add_fibre(ground.root_of(ground.base(), fibre.polynomial), curves, meeting);
            continue;
        }
        for (std::size_t i = 0; i < curves.size(); ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                if ((*nodes)(i, j) > 0) add_nodes({constant_count(roots * (*nodes)(i, j)), {}}, i, j);
            }
        }
    }
    return points;
}

}  // namespace topzeta::engine::curves
