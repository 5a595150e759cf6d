// A basis adapted to the radical series and the socle series of the algebra, as a module over its
// multiplications and operators. For a nilpotent algebra these are the lower and the upper central series.
#pragma once

#include "algebra/basis/envelope.hpp"

namespace topzeta::engine::basis_search {

// Changes the basis within each class only. The classes are the blocks or the weight classes, so that every
// term of the two series is the sum of its parts in them.
Matrix<Number> flag_basis(const Algebra& algebra, const Partition& classes);

}  // namespace topzeta::engine::basis_search
