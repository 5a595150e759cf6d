// Mixed volumes of lattice polytopes in R^n, scaled so that MV(P, .., P) = n! vol(P) (section 6.6).
//
// Give each vertex v a generic height. A mixed cell is an edge of each polytope, such that for some w the
// function <w, v> + height(v) is least on just these edges. Their determinants add up to the mixed volume
// (Huber and Sturmfels 1995). The cells are found by tropical homotopy (Jensen 2016): n simplices have one
// cell, and each in turn is lifted until the polytope inside it has taken its place, while the cells are
// followed.
#pragma once

#include <map>

#include "polyhedra/newton_polytope.hpp"

namespace topzeta::engine {

// The nonzero mixed volumes of at least one polytope, for all numbers of copies k_i >= 1 with sum n.
std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes);

// Of n >= 1 polytopes in R^n. The heights have this many bits at first, and more while they prove not
// generic. The default keeps most of the arithmetic in machine words, and seldom fails.
Integer mixed_volume(std::span<const Polytope> polytopes, unsigned height_bits = 22);

}  // namespace topzeta::engine
