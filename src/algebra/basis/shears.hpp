// Steepest descent by shears e_a <- e_a + t e_b, towards few and small structure constants.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

enum class Shears { integral, any };

// A local minimum. With integral shears the change of basis is unimodular.
Frame sheared_sparse(const Frame& frame, Shears allowed);

}  // namespace topzeta::engine::basis_search
