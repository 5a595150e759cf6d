// Balance (section 5.2): splitting the cone by the normal fan of a Newton polytope.
//
// The paper takes the polytope of the product of all conditions. We split less, in two ways.
//   - One condition is balanced at a time, so that Simplify and Reduce can shorten the others in between.
//   - Where every term satisfies the condition, its initial form does not matter: that is one part.
//     Elsewhere the condition is binding, so the normal cones of vertices hold no points and are left out.
#pragma once

#include "arith/bad_primes.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {

// The paper's test and function, for a simple datum. The parts have one more condition balanced.
bool is_balanced(const ToricDatum& datum);
std::vector<ToricDatum> balance(const ToricDatum& datum);

// The condition to balance next, among those that are not in `binding`. There must be one.
std::size_t condition_to_balance(const ToricDatum& datum, std::span<const InitialForm> binding);

// A partition of the datum, in each part of which the condition is binding or gone.
std::vector<ToricDatum> balance(const ToricDatum& datum, std::size_t condition, BadPrimes* bad_primes);

}  // namespace topzeta::engine
