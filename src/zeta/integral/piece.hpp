// What stage I hands to stage II: cones with an integrand and a coefficient.
#pragma once

#include "euler/point_count.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

// The function c(w) = constant(w) + s_1 slopes[0](w) + .. + s_m slopes[m-1](w) on the coordinates of a cone.
struct Weight {
    LinearForm constant;
    std::vector<LinearForm> slopes;
};

// multiplicity * the integral of exp(-c(w)) over the cone, with the lattice measure of its span
// (section 6.5).
struct TopologicalPiece {
    HalfOpenCone cone;
    Weight weight;
    Integer multiplicity;
};

// count(q) * the sum of q^-c(w) over the lattice points of the half-open cone (section 5.5).
struct LocalPiece {
    HalfOpenCone cone;
    Weight weight;
    PointCount count;
};

}  // namespace topzeta::engine
