// Choosing one among the presentations of a variety that differ by the order of the equations, by terms as
// factors, and by a monomial change of variables.
//
// The result is always isomorphic to the input without its torus factor. That equivalent inputs meet in one
// form is usual and not promised: it saves work, and no answer rests on it.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// Quick. The equations are normalised() and sorted; zero and repeated ones stay.
TorusVariety canonical_form(const TorusVariety& variety, BadPrimes& bad_primes);

// Thorough, for a canonical form in at most three variables: the least presentation over all short bases of
// the exponent lattice and all changes of sign. Any other variety is returned as it is.
TorusVariety least_presentation(const TorusVariety& variety, BadPrimes& bad_primes);

}  // namespace topzeta::engine
