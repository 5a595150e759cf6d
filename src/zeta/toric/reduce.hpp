// Reduce (section 7.3): cancelling an initial form against the others.
//
// Let h_1 g_1 + .. + h_r g_r = 0 be a relation among the initial forms g_i of conditions f_i. Where g_j has
// the largest valuation among those involved, every h_i / h_j is integral, and if h_j is a term then rule S2
// replaces f_j by (h_1 f_1 + .. + h_r f_r) / h_j, in which g_j is gone. For r = 2 and two terms this is the
// paper's pair of data, with the same side for the tie.
//
// Departures from the paper:
//   - It cancels one term at a time. But a step that leaves part of g_j keeps the ideal of the initial
//     forms, and with it the singularity. So a candidate is a whole chain of steps that removes g_j.
//   - The weight of a datum is its number of terms, and the greedy choice takes the least total weight of
//     the simplified parts. The paper takes the mean number of initial terms of the singular parts, for
//     which it has to balance every candidate.
//   - The depth grows whenever the weight fails to fall. The paper lets it grow only with the weight, so
//     that a reduction which keeps the weight can repeat for ever.
#pragma once

#include "arith/bad_primes.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {

class TorusGeometry;

// The bound of section 7.3. A good basis of rank 5 needs a depth of about 3.
inline constexpr unsigned max_reduction_depth = 12;

// The paper's function, for a balanced datum that is not regular: by a relation among a least singular set of
// initial forms, or else among all.
std::optional<std::vector<ToricDatum>> reduce(const ToricDatum& singular, TorusGeometry& geometry);

// A partition of the datum by the best relation among the given forms. Nothing if no relation is found that
// helps, or if a part would be deeper than the bound.
std::optional<std::vector<ToricDatum>> reduce(const ToricDatum& datum, std::span<const InitialForm> forms,
                                              unsigned depth_bound, BadPrimes* bad_primes);

// Two conditions that differ by a factor that is a term. They can be reduced before they are balanced, with
// the conditions themselves in the place of initial forms. Empty if there are none.
std::vector<InitialForm> proportional_conditions(const ToricDatum& datum);

}  // namespace topzeta::engine
