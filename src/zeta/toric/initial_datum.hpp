// The integral that counts subalgebras (sections 2 and 3.2).
//
// The rows C_1, .., C_d of a generic upper triangular matrix C span a subalgebra if and only if the entries
// of (C_m * C_n) C^-1 are integral, and an invariant one if those of C M C^-1 are, for each operator M. Then
//
//     local zeta function = (1 - 1/q)^-d * the integral of |x_11|^(s-1) .. |x_dd|^(s-d) over these C.
//
// Blocks are an addition to the paper: C is block diagonal, and the i of s - i counts within the block.
#pragma once

#include "algebra/algebra.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// The variables are the entries of C, row by row. The datum is not simplified, and takes no constant for a
// unit, so it is right at every prime at which the algebra is integral.
ToricIntegral toric_integral(const Algebra& algebra);

}  // namespace topzeta::engine
