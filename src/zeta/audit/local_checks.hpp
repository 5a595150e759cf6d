// The checks that only a local zeta function allows: its values at small primes, and its limit (section 6.1).
//
// A difference at a prime proves a fault only if the prime is known to be good. Where the derivation could
// not bound its bad primes, it decides nothing.
#pragma once

#include "zeta/audit/check.hpp"
#include "zeta/search/driver.hpp"

namespace topzeta::engine {

// The first coefficients against enumeration, at each of the two smallest good primes, or at the prime of
// the problem. There is no check for a toric integral.
std::vector<Check> check_by_enumeration(const Problem& problem, const Answer& answer, Control& control);

// The limit as q goes to 1 against the topological function, computed on its own.
Check check_topological_limit(const Problem& problem, const Answer& answer, Control& control,
                              ThreadPool& pool);

// For two forms of a function that name different varieties: their points are counted at small good primes.
Check compare_at_primes(const std::string& route, const Answer& first, const Answer& second);

}  // namespace topzeta::engine
