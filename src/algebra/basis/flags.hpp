// A basis adapted to the radical series and the socle series of the algebra, as a module over its
// multiplications and operators. For a nilpotent algebra these are the lower and the upper central series.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

// Changes the basis within each weight class only: the terms of both series are sums of weight spaces.
Frame adapted_to_flags(const Frame& frame);

}  // namespace topzeta::engine::basis_search
