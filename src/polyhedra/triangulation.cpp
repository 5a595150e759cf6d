#include "polyhedra/triangulation.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "polyhedra/vertex_set.hpp"

namespace topzeta::engine {
namespace {

// Pulling first the rays that lie on most facets leaves the fewest pyramids.
std::vector<std::size_t> pulling_order(const HalfOpenCone& cone) {
    std::vector<std::size_t> facets(cone.rays().rows());
    for (std::size_t ray = 0; ray < facets.size(); ++ray) {
        for (std::size_t i = 0; i < cone.inequalities().rows(); ++i)
            facets[ray] += cone.is_tight(i, ray) ? 1 : 0;
    }
    std::vector<std::size_t> order(facets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return facets[a] > facets[b]; });
    return order;
}

// Runs Euclid's algorithm on the first row by column operations, and returns the column that is left with its
// gcd. Without that column the other rows are coordinates in the lattice modulo the line of the first row.
std::size_t clear_first_row(Matrix<Integer>& vectors) {
    const std::span<Integer> first = vectors.row(0);
    for (;;) {
        std::size_t pivot = first.size();
        for (std::size_t k = 0; k < first.size(); ++k) {
            if (!first[k].is_zero() && (pivot == first.size() || abs(first[k]) < abs(first[pivot])))
                pivot = k;
        }
        ensure(pivot < first.size(), "the rays of a simplex are dependent");
        bool cleared = true;
        for (std::size_t k = 0; k < first.size(); ++k) {
            if (k == pivot || first[k].is_zero()) continue;
            spend(vectors.rows());
            const Integer quotient = first[k] / first[pivot];
            for (std::size_t i = 0; i < vectors.rows(); ++i) vectors(i, k) -= quotient * vectors(i, pivot);
            cleared = cleared && first[k].is_zero();
        }
        if (cleared) return pivot;
    }
}

class PullingTriangulation {
public:
    PullingTriangulation(const HalfOpenCone& cone, const std::function<void(const SimplicialCone&)>& emit)
        : cone_(cone), emit_(emit), order_(pulling_order(cone)) {}

    void run() {
        std::vector<VertexSet> walls(cone_.inequalities().rows(), VertexSet(order_.size()));
        Matrix<Integer> rays(0, cone_.ambient_dimension());
        for (std::size_t position = 0; position < order_.size(); ++position) {
            rays.append_row(cone_.rays().row(order_[position]));
            for (std::size_t i = 0; i < walls.size(); ++i) {
                if (cone_.is_tight(i, order_[position])) walls[i].insert(position);
            }
        }
        pull(VertexSet::all(order_.size()), walls, std::move(rays), 1);
    }

private:
    // Joins the apexes so far to each simplex of `face`. Its rays are given modulo the span of the apexes, in
    // which these have the multiplicity `index`; so each further apex multiplies that by its content.
    void pull(const VertexSet& face, std::span<const VertexSet> walls, Matrix<Integer> rays, Integer index) {
        const std::vector<std::size_t> members = face.members();
        if (simplex_.rays.size() + members.size() == cone_.dimension())
            return finish(members, std::move(rays), std::move(index));
        const std::size_t column = clear_first_row(rays);
        index *= abs(rays(0, column));
        simplex_.rays.push_back(order_[members[0]]);
        const std::vector<VertexSet> facets = facets_of(face, walls);
        for (const VertexSet& facet : facets) {
            if (facet.contains(members[0])) continue;
            const auto on_facet = [&](std::size_t i) { return facet.contains(members[i]); };
            pull(facet, facets, project(rays, column, on_facet), index);
        }
        simplex_.rays.pop_back();
    }

    // The face is itself a simplex.
    void finish(const std::vector<std::size_t>& members, Matrix<Integer> rays, Integer index) {
        for (const std::size_t member : members) {
            const std::size_t column = clear_first_row(rays);
            index *= abs(rays(0, column));
            rays = project(rays, column, [](std::size_t) { return true; });
            simplex_.rays.push_back(order_[member]);
        }
        simplex_.multiplicity = std::move(index);
        emit_(simplex_);
        simplex_.rays.resize(simplex_.rays.size() - members.size());
    }

    // The rows after the first that `keep` selects, without a column.
    template <class Predicate>
    static Matrix<Integer> project(const Matrix<Integer>& rays, std::size_t column, Predicate&& keep) {
        spend(5 + rays.entries().size() / 4);
        Matrix<Integer> result(rays.rows() - 1, rays.columns() - 1);
        std::size_t row = 0;
        for (std::size_t i = 1; i < rays.rows(); ++i) {
            if (!keep(i)) continue;
            for (std::size_t k = 0; k < result.columns(); ++k)
                result(row, k) = rays(i, k < column ? k : k + 1);
            ++row;
        }
        result.resize_rows(row);
        return result;
    }

    const HalfOpenCone& cone_;
    const std::function<void(const SimplicialCone&)>& emit_;
    std::vector<std::size_t> order_;  // vertex sets hold positions in this list of rays
    SimplicialCone simplex_;          // the apexes so far
};

}  // namespace

void triangulate(const HalfOpenCone& cone, const std::function<void(const SimplicialCone&)>& emit) {
    ensure(!cone.is_empty() && cone.lines().rows() == 0, "only a pointed cone has a triangulation");
    PullingTriangulation(cone, emit).run();
}

}  // namespace topzeta::engine
