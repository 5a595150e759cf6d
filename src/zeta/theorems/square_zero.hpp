// Modules whose operators, less their scalar parts, kill their own image W: the ideals of a ring of class 2.
#pragma once

#include "algebra/split/lattice_maps.hpp"

namespace topzeta::engine::theorems {

// A Z-basis of the span of those operators, as maps into a basis of W. Nothing for any other module.
std::optional<Maps> maps_into_image(const Algebra& module, BadPrimes& bad_primes);

// The entries of the map followed by a matrix unit of its target, which is numbered as flatten() does.
basis_search::SparseRow times_matrix_unit(const Matrix<Number>& map, std::size_t unit);

// The endomorphisms of the target that take the span of the maps into itself.
Maps multipliers_of(const Maps& maps);

}  // namespace topzeta::engine::theorems
