// Regularity (section 5.3): the Jacobian matrix has full rank at every zero in the torus.
//
// A singular point x comes with multipliers, not all zero, such that the sum of lambda_j x_k df_j/dx_k is
// zero for each k. The paper tests all maximal minors with a Gröbner basis. Here that is the last resort, for
// the multipliers that linear algebra on the exponents leaves in doubt.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// A sufficient test that costs no more than reading the equations, and makes no prime bad: the equations have
// integer coefficients and can be ordered so that each is +-x * monomial + b, with x neither in b nor in a
// later one.
bool is_plainly_regular(const TorusVariety& variety);

// The full test. `bad_primes`, if given, is complete only when the answer is yes.
bool has_regular_equations(const TorusVariety& variety, BadPrimes* bad_primes);

}  // namespace topzeta::engine
