// Generating functions of half-open cones under a monomial substitution (sections 5.4 and 5.5).
//
// The paper sums over a triangulation. Here the face descent of face_descent.hpp is repeated for lattice
// points. Let v be the apex of a face F, and G_1, G_2, .. the facets that miss v. A point of F is y + r v for
// a unique y on one of them, and belongs to the first G_i that contains y. Writing r = h + k with 0 <= h < 1,
//
//     sum over F = 1 / (1 - X^v) * (sum over i and h of X^(h v) * sum over the y in G_i and no earlier
//     facet).
//
// So the recursion runs over faces with some of their faces removed. If v has height 1 over G_i then h = 0;
// otherwise h takes as many values as the height, and y runs through a translate of the lattice.
#pragma once

#include "polyhedra/circuit.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

// The sum of X_1^forms[0](w) X_2^forms[1](w) .. over the lattice points w of a cone that is pointed and not
// empty. On no ray may all the forms vanish.
Circuit generating_function(const HalfOpenCone& cone, std::span<const LinearForm> forms);

}  // namespace topzeta::engine
