// Mixed volumes of lattice polytopes in R^n, scaled so that MV(P, .., P) = n! vol(P) (section 6.6).
//
// By the Cayley trick (Huber, Rambau and Santos 2000) one triangulation gives them all. Triangulate the cone
// on the points (v, e_i), for the vertices v of P_i. The simplices that have k_i + 1 rays from each P_i have
// multiplicities that add up to the mixed volume of k_1 copies of P_1, .., k_r copies of P_r.
#pragma once

#include <map>

#include "polyhedra/newton_polytope.hpp"

namespace topzeta::engine {

// The nonzero mixed volumes of at least one polytope, for the numbers of copies (k_1, .., k_r) with sum n.
std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes);

// Of n >= 1 polytopes in R^n.
Integer mixed_volume(std::span<const Polytope> polytopes);

}  // namespace topzeta::engine
