// Linear maps whose eigenspaces make the structure constants sparse.
//
// A derivation D has (x y) D = (x D) y + x (y D) and normalises the envelope. The product takes its
// eigenspaces for a and b into that for a + b, so on eigenvectors most constants vanish. An element C of the
// centroid has (x y) C = (x C) y = x (y C) and commutes with the envelope: its eigenspaces are direct
// summands.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

// The joint eigenspaces of the block projections and of all diagonal derivations and centroid elements.
Partition weight_classes(const Frame& frame);

enum class Symmetry { derivation, centroid };

// A basis of the symmetries of that kind which map each class into itself.
std::vector<SparseRow> symmetries(const Frame& frame, const Partition& classes, Symmetry kind);

}  // namespace topzeta::engine::basis_search
