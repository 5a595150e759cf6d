// Steepest descent by shears e_a <- e_a + t e_b, towards few and small structure constants.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

enum class Shears { integral, any };

// A local minimum; each restart tries to leave it by a few random shears. With integral shears the change of
// basis is unimodular.
Frame sheared_sparse(const Frame& frame, Shears allowed, std::size_t restarts = 0);

}  // namespace topzeta::engine::basis_search
