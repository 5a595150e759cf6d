// Shorter equations for the same variety (section 6.6). No equation given to these has a monomial factor.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// Subtracts from one equation a term times another, so that it has fewer terms; nothing if that is
// impossible.
std::optional<TorusVariety> with_shorter_equation(const TorusVariety& variety, BadPrimes& bad_primes);

// The classes of equations that are linked by common variables, each in its own torus. No equation is
// constant.
std::vector<TorusVariety> independent_systems(const TorusVariety& variety);

}  // namespace topzeta::engine
