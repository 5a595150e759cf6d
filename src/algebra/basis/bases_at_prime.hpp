// Sparse bases for the factor at one prime P, where a change of basis must be invertible over Z_P.
#pragma once

#include "algebra/basis/candidates.hpp"

namespace topzeta::engine {

// The bases of the source, for an algebra over Q whose subalgebras are asked for. One that is bad at the
// prime gives way to a basis over Z_P with the same flag, unless the algebra has several blocks.
BasisSource bases_at_prime(BasisSource source, Algebra problem, const Integer& prime);

}  // namespace topzeta::engine
