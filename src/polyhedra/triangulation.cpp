// The face descent lists each face once. A simplex is a way down through it, and its multiplicity is the
// product of the heights on that way.
#include "polyhedra/triangulation.hpp"

#include "base/control.hpp"
#include "polyhedra/face_descent.hpp"

namespace topzeta::engine {
namespace {

// Joins the rays of `simplex` to each simplex of a face of the last layer.
void unfold(std::span<const DescentLayer> layers, std::size_t face, const Integer& multiplicity,
            SimplicialCone& simplex, const std::function<void(const SimplicialCone&)>& emit) {
    spend(1);
    if (layers.empty()) {
        simplex.multiplicity = multiplicity;
        return emit(simplex);
    }
    simplex.rays.push_back(layers.back().faces[face].apex);
    for (const DescentLayer::Base& base : layers.back().bases_of(face))
        unfold(layers.first(layers.size() - 1), base.face, multiplicity * base.height, simplex, emit);
    simplex.rays.pop_back();
}

}  // namespace

void triangulate(const HalfOpenCone& cone, const std::function<void(const SimplicialCone&)>& emit) {
    SimplicialCone simplex;
    unfold(descend(cone), 0, 1, simplex, emit);
}

}  // namespace topzeta::engine
