// The linear algebra of rule 8: what is left of a kernel after a pivot, and its direct summands.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The lines through a pivot in which no defect exceeds its own. For an alternating matrix it must be both.
enum class Reach { row, column, both };

void transpose(Kernel& kernel);

// Adds the defect of the pivot, which must not be negative, to the weight, and leaves the Schur complement.
void take_pivot(State& state, Kernel& kernel, std::size_t row, std::size_t column, Reach reach,
                PolynomialCache& cache);

// Kernels without a zero line whose product is the given one.
std::vector<Kernel> connected_parts(Kernel kernel);

}  // namespace topzeta::engine
