// Rescaling basis elements and operators so that as many constants as possible become 1. This often makes
// the constants on a basis of irrational eigenvectors rational.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

Frame rescaled(const Frame& frame);

}  // namespace topzeta::engine::basis_search
