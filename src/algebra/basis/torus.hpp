// Diagonalising a large torus of symmetries, one element at a time.
//
// The diagonal symmetries of a basis form a split torus. A symmetry that preserves its weight classes and has
// two eigenvalues on one of them enlarges it: on a basis of generalised eigenvectors its semisimple part is
// diagonal too. All maximal split tori are conjugate, so the end result hardly depends on the first basis.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

// A frame with more weight classes, over the same field; nothing if none is found.
std::optional<Frame> split_weight_class(const Frame& frame);

// The same over a larger field, with an eigenvalue of the least degree found.
std::optional<Frame> split_weight_class_by_extension(const Frame& frame);

}  // namespace topzeta::engine::basis_search
