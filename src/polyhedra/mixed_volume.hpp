// Mixed volumes of lattice polytopes in R^n, scaled so that MV(P, .., P) = n! vol(P) (section 6.6).
//
// Give each vertex a generic height. The lower hull of the sum of the lifted polytopes divides P_1 + .. + P_r
// into cells, each a sum of simplices. Those with a simplex of dimension k_i from each P_i have determinants
// that add up to the mixed volume of k_1 copies of P_1, .., k_r copies of P_r (Huber and Sturmfels 1995).
// They are found by lifting and pruning (Emiris and Canny 1995). That the heights are generic is verified.
#pragma once

#include <map>

#include "polyhedra/newton_polytope.hpp"

namespace topzeta::engine {

// The nonzero mixed volumes of at least one polytope, for all numbers of copies k_i >= 1 with sum n.
std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes);

// Of n >= 1 polytopes in R^n.
Integer mixed_volume(std::span<const Polytope> polytopes);

}  // namespace topzeta::engine
