// The first state of elimination, for the subalgebras of an algebra.
//
// A lattice has a basis matrix diag(pi^w_1, .., pi^w_d) * U, with U unitriangular, rows U_i and entries y_ij.
// In these terms the integral of section 2 no longer involves the units on the diagonal:
//
//     cone        w_i >= 0  and  v(y_ij) + w_i >= 0,
//     weight      the sum of (s + d - 2i + 1) w_i, with d and i counted within the block,
//     products    v(((U_m * U_n) U^-1)_k) >= w_k - w_m - w_n,
//     operators   v((U_m M U^-1)_k) >= w_k - w_m.
//
// The state stands for (1 - 1/q)^d times the local zeta function.
#pragma once

#include "algebra/algebra.hpp"
#include "zeta/integral/state.hpp"

namespace topzeta::engine {

State initial_state(const Algebra& algebra, bool topological, PolynomialCaches& caches);

}  // namespace topzeta::engine
