#include "euler/curves/newton_tree.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "base/control.hpp"
#include "base/error.hpp"
#include "euler/count_arithmetic.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine::curves {
namespace {

// Keeps the recursion within the stack. Only branches that agree in so many terms of their series get here.
constexpr unsigned most_newton_maps = 400;

// The term X^i Y^height of a curve that is least on the current sector.
struct Vertex {
    std::int64_t i = 0;
    std::int64_t height = 0;
};

// The normal of the next edge of any of the polygons, which must have one.
PlaneWeight next_edge(std::span<Passing> curves, std::span<const Vertex> vertices) {
    for (;;) {
        PlaneWeight edge{0, 1};
        PlaneWeight horizon{0, 1};  // from here on, terms that are not yet known may matter
        Germ* shortest = nullptr;
        for (std::size_t k = 0; k < curves.size(); ++k) {
            const auto [i, height] = vertices[k];
            if (height == 0) continue;
            const LaurentPolynomial& f = curves[k].germ.terms();
            spend(5 + f.size());
            for (std::size_t t = 0; t < f.size(); ++t) {
                const PlaneWeight normal{height - f.exponents(t)[1], f.exponents(t)[0] - i};
                if (normal.p > 0 && turn(normal, edge) > 0) edge = normal;
            }
            if (const PlaneWeight unknown{height, curves[k].germ.precision() - i};
                turn(unknown, horizon) > 0) {
                horizon = unknown;
                shortest = &curves[k].germ;
            }
        }
        if (turn(edge, horizon) > 0)
            return {edge.p / std::gcd(edge.p, edge.q), edge.q / std::gcd(edge.p, edge.q)};
        ensure(shortest != nullptr, "no polygon has an edge left");
        shortest->expand(shortest->precision() + 2);
    }
}

}  // namespace

struct NewtonTree::Faces {
    struct MultipleRoot {
        Univariate polynomial;
        std::vector<unsigned> multiplicities;  // for each curve
    };

    PlaneWeight weight;
    std::vector<MultipleRoot> multiple;  // of the product of the face polynomials
    std::vector<Univariate> simple;      // what is left of each
    std::vector<std::int64_t> drops;     // in height, along the edge

    bool is_power_of_one_root() const {
        return multiple.size() == 1 && multiple[0].polynomial.size() == 2 &&
               std::ranges::all_of(simple, [](const Univariate& f) { return f.size() == 1; });
    }
};

// The points with v(X) > 0 and v(Y) > 0, or more of them if `from` is not (1, 0).
struct NewtonTree::Chart {
    const Site& site;
    LinearForm of_x;  // the valuations for v(X) = 1, without those of the germs
    std::vector<Passing> curves = {};
    std::vector<Vertex> vertices = {};
    PlaneWeight from = {1, 0};
};

NewtonTree::Faces NewtonTree::faces_of(const Site& site, std::span<Passing> curves, PlaneWeight weight) {
    Faces faces{weight, {}, {}, {}};
    Univariate product = {1};
    for (const Passing& passing : curves) {
        const Univariate& face = faces.simple.emplace_back(face_polynomial(passing.germ.terms(), weight));
        faces.drops.push_back((std::ssize(face) - 1) * weight.p);
        ground_.require_unit_roots(face);
        if (face.size() > 1) product = univariates.multiply(product, face);
    }
    if (ground_.counts_points()) ground_.require_distinct_roots(distinct_roots(product));
    const Univariate repeated = multiple_roots(product);
    if (repeated.size() == 1) return faces;
    for (Univariate& factor : factor_univariate(repeated, site.field)) {
        std::vector<unsigned> multiplicities;
        for (Univariate& face : faces.simple) multiplicities.push_back(divide_out(face, factor));
        faces.multiple.push_back({std::move(factor), std::move(multiplicities)});
    }
    return faces;
}

NewtonTree::Chart NewtonTree::chart_at(const Root& root, std::span<Passing> curves, const Faces& faces,
                                       std::size_t multiple, const LinearForm& valuations) {
    ground_.require_unit(faces.weight.p);
    Chart chart{root.site, valuations};
    for (std::size_t k = 0; k < curves.size(); ++k) {
        const unsigned height = faces.multiple[multiple].multiplicities[k];
        if (height == 0) continue;
        chart.curves.push_back({curves[k].curve, after_newton_map(curves[k].germ, faces.weight, root)});
        chart.curves.back().germ.expand(2);
        chart.vertices.push_back({0, height});
    }
    return chart;
}

void NewtonTree::add_ray(const Site& site, std::span<Passing> curves, PlaneWeight weight,
                         const LinearForm& valuations) {
    add_divisor(site, curves, faces_of(site, curves, weight), valuations, 0);
}

void NewtonTree::add_divisor(const Site& site, std::span<Passing> curves, const Faces& faces,
                             const LinearForm& valuations, int points_at_ends) {
    PointCount generic;
    add_count(generic, torus_count(1) + constant_count(points_at_ends), site.count);
    for (std::size_t k = 0; k < curves.size(); ++k) {
        if (faces.simple[k].size() == 1) continue;
        PointCount roots = ground_.count_roots(site, faces.simple[k]);
        add_count(generic, -1, roots);
        strata_.push_back({{valuations, of_axis(curves[k].curve)}, std::move(roots)});
    }
    for (std::size_t m = 0; m < faces.multiple.size(); ++m) {
        const Root root = ground_.root_of(site, faces.multiple[m].polynomial);
        add_count(generic, -1, root.site.count);
        add_chart(chart_at(root, curves, faces, m, valuations));
    }
    strata_.push_back({{valuations}, std::move(generic)});
}

// An axis that is no curve and no divisor need not be told from its neighbours. Where the sector beside it is
// unimodular, that sector is one more point of the divisor.
void NewtonTree::add_chart(Chart chart) {
    if (++depth_ > most_newton_maps)
        throw GaveUp("two branches of curves are still together after " + std::to_string(most_newton_maps) +
                     " Newton maps");
    const auto height = [&] {
        std::int64_t sum = 0;
        for (const Vertex& vertex : chart.vertices) sum += vertex.height;
        return sum;
    };
    for (bool is_covered = false; !is_covered;) {
        Stratum sector{{chart.of_x, of_axis()}, chart.site.count, chart.from};
        for (std::size_t k = 0; k < chart.curves.size(); ++k) {
            sector.basis[0][first_curve_entry + chart.curves[k].curve] += chart.vertices[k].i;
            sector.basis[1][first_curve_entry + chart.curves[k].curve] += chart.vertices[k].height;
        }
        if (height() <= 1) {  // a smooth branch that is left takes the place of Y
            strata_.push_back(std::move(sector));
            break;
        }
        const PlaneWeight edge = sector.to = next_edge(chart.curves, chart.vertices);
        const LinearForm valuations = sector.at(edge);
        const Faces faces = faces_of(chart.site, chart.curves, edge);
        for (std::size_t k = 0; k < chart.curves.size(); ++k) {
            chart.vertices[k].i += faces.drops[k] / edge.p * edge.q;
            chart.vertices[k].height -= faces.drops[k];
        }
        is_covered = edge.p == 1 && height() == 0;
        if (is_covered && faces.is_power_of_one_root()) {  // a mere shear, after which the sector goes on
            const Root root = ground_.root_of(chart.site, faces.multiple[0].polynomial);
            Chart sheared = chart_at(root, chart.curves, faces, 0, valuations);
            sheared.from = {chart.from.p, chart.from.q - edge.q * chart.from.p};
            add_chart(std::move(sheared));
            break;
        }
        const bool is_point = edge.q == 1 && chart.from == PlaneWeight{1, 0} && chart.of_x == of_axis();
        if (!is_point) strata_.push_back(std::move(sector));
        add_divisor(chart.site, chart.curves, faces, valuations, int{is_point} + int{is_covered});
        chart.from = edge;
    }
    --depth_;
}

// A smooth point of one curve, or a transversal crossing of two.
bool NewtonTree::add_plain_point(Chart& chart, const Meeting& meeting) {
    if (chart.of_x != of_axis() || chart.curves.size() > 2) return false;
    Germ& f = chart.curves.front().germ;
    Germ& g = chart.curves.back().germ;
    const Number jacobian =
        &f == &g ? f.coefficient(1, 0)
                 : f.coefficient(1, 0) * g.coefficient(0, 1) - f.coefficient(0, 1) * g.coefficient(1, 0);
    if (jacobian.is_zero()) return false;
    ground_.require_unit(jacobian);
    if (&f == &g) return true;
    const std::array pair{chart.curves[0].curve, chart.curves[1].curve};
    strata_.push_back({{of_axis(pair[0]), of_axis(pair[1])}, chart.site.count});
    meeting(chart.site.count, pair);
    return true;
}

void NewtonTree::add_fibre(const Root& x, std::span<const LaurentPolynomial> curves, const Meeting& meeting) {
    std::vector<Passing> passing;
    std::optional<std::size_t> vertical;
    for (std::size_t k = 0; k < curves.size(); ++k) {
        Germ germ = translated(curves[k], x);
        if (germ.expand(1).is_zero()) {
            vertical = k;
        } else {
            passing.push_back({k, std::move(germ)});
        }
    }
    const Faces faces = faces_of(x.site, passing, {1, 0});
    for (std::size_t k = 0; vertical && k < passing.size(); ++k) {
        if (faces.simple[k].size() == 1) continue;
        const PointCount roots = ground_.count_roots(x.site, faces.simple[k]);
        strata_.push_back({{of_axis(vertical), of_axis(passing[k].curve)}, roots});
        meeting(roots, std::array{*vertical, passing[k].curve});
    }
    for (std::size_t m = 0; m < faces.multiple.size(); ++m) {
        const Root y = ground_.root_of(x.site, faces.multiple[m].polynomial);
        Chart chart = chart_at(y, passing, faces, m, of_axis(vertical));
        if (add_plain_point(chart, meeting)) continue;
        std::vector<std::size_t> through;
        if (vertical) through.push_back(*vertical);
        for (const Passing& curve : chart.curves) through.push_back(curve.curve);
        meeting(y.site.count, through);
        add_chart(std::move(chart));
    }
}

}  // namespace topzeta::engine::curves
