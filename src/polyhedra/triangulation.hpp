// Triangulations of pointed cones, with multiplicities (sections 5.4 and 6.5).
//
// This is the pulling triangulation for a fixed order of the rays: a face is the union of the pyramids with
// its first ray as apex over its facets that miss that ray. The simplices meet in common faces, and use no
// new ray.
#pragma once

#include <functional>

#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

struct SimplicialCone {
    std::vector<std::size_t> rays;  // rows of rays(), as many as the dimension
    Integer multiplicity;           // the index of their lattice among the lattice points of their span
};

// Emits the maximal cones of a triangulation of the closure. The cone is not empty and has no lines.
// Simplices that follow each other share as many leading rays as they can.
void triangulate(const HalfOpenCone& cone, const std::function<void(const SimplicialCone&)>& emit);

}  // namespace topzeta::engine
