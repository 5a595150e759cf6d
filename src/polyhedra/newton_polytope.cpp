#include "polyhedra/newton_polytope.hpp"

#include <set>

#include "base/control.hpp"
#include "polyhedra/vertex_set.hpp"

namespace topzeta::engine {

Polytope::Polytope(const Matrix<Integer>& points)
    : dual_(points.columns() + 1), vertices_(0, points.columns()) {
    ensure(points.rows() > 0, "a polytope needs a point");
    for (std::size_t i = 0; i < points.rows(); ++i) {
        LinearForm lifted(points.row(i).begin(), points.row(i).end());
        lifted.emplace_back(1);
        dual_.add_inequality(lifted);
    }
    for (std::size_t i = 0; i < dual_.inequalities().rows(); ++i) {
        const FormView lifted = dual_.inequalities().row(i);
        ensure(lifted.back().is_one(), "a facet of the dual cone is none of the points");
        vertices_.append_row(lifted.first(points.columns()));
    }
}

std::vector<PolytopeFace> Polytope::faces() const {
    std::vector<VertexSet> facets(dual_.rays().rows(), VertexSet(vertices_.rows()));
    for (std::size_t facet = 0; facet < facets.size(); ++facet) {
        for (std::size_t vertex = 0; vertex < vertices_.rows(); ++vertex) {
            if (dual_.is_tight(vertex, facet)) facets[facet].insert(vertex);
        }
    }
    const auto normal_of = [&](const VertexSet& face) {
        spend(facets.size() * ambient_dimension());
        LinearForm normal(ambient_dimension());
        for (std::size_t facet = 0; facet < facets.size(); ++facet) {
            if (face.is_subset_of(facets[facet]))
                add_multiple(normal, 1, FormView(dual_.rays().vector(facet)).first(ambient_dimension()));
        }
        return normal;
    };

    std::vector<PolytopeFace> result;
    std::set<VertexSet> level{VertexSet::all(vertices_.rows())};
    for (std::size_t d = dimension() + 1; d-- > 0;) {
        std::set<VertexSet> below;
        for (const VertexSet& face : level) {
            result.push_back({face.members(), d, normal_of(face)});
            for (VertexSet& facet : facets_of(face, facets)) below.insert(std::move(facet));
        }
        level = std::move(below);
    }
    return result;
}

Polytope newton_polytope(const LaurentPolynomial& f) {
    Matrix<Integer> support(0, f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) support.append_row(form_of(f.exponents(i)));
    return Polytope(support);
}

Polytope minkowski_sum(const Polytope& a, const Polytope& b) {
    Matrix<Integer> sums(0, a.ambient_dimension());
    for (std::size_t i = 0; i < a.vertices().rows(); ++i) {
        for (std::size_t j = 0; j < b.vertices().rows(); ++j) {
            LinearForm sum(a.vertices().row(i).begin(), a.vertices().row(i).end());
            add_multiple(sum, 1, b.vertices().row(j));
            sums.append_row(sum);
        }
    }
    return Polytope(sums);
}

}  // namespace topzeta::engine
