// Taking primes off the note of a local function. A route excludes every prime of a constant that it meets,
// but the formula often holds there all the same.
//
// The note speaks of all p-adic fields, so a prime P is spared only if the integral at P has the same value
// for every q and every ramification index e. Both stay symbolic: see docs/primes.md.
#pragma once

#include "zeta/search/problem.hpp"

namespace topzeta::engine {

// The bad primes of the answer, without those that a little work clears. The work is counted, not timed.
BadPrimes without_spared_primes(const Problem& problem, const Answer& answer, Control& control);

}  // namespace topzeta::engine
