// The integral over a regular toric datum, as cones for stage II (sections 5.5 and 6.4 to 6.7).
//
// Let the conditions be binding, k of them not strict. Let V be the common zeros of their initial forms, and
// gamma(w) the sum of the valuations of these. Hensel's lemma gives the measure of the points of valuation w
// above each point of V(F_q), and so
//
//     integral = #V(F_q) q^(k - n) * sum over w in the cone of q^-(c(w) + w_1 + .. + w_n - gamma(w)).
//
// This is the theorem of section 5.5 with two things done by hand: only the set J of all conditions has a
// cone that is not empty, and the sums over its coordinates o_j are geometric series.
//
// With V = U x T^(n - d) as in section 6.3, the cone has dimension at most n - d. If it has less, the
// topological limit is 0. Else it is the Euler characteristic of U times an integral over the cone: the
// formula of section 6.7, in which only T = J is left.
#pragma once

#include <functional>

#include "arith/bad_primes.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

class TorusGeometry;

using EulerObserver = std::function<void(const TorusVariety&, const Integer& euler_characteristic)>;

// `regular` comes from toric_step(), and `weight` is that of the integrand alone: the pieces include the Haar
// measure. No piece has the coefficient zero.
void evaluate_topologically(const ToricDatum& regular, const Weight& weight, TorusGeometry& geometry,
                            const std::function<void(TopologicalPiece)>& emit,
                            const EulerObserver& observer = {});
void evaluate_locally(const ToricDatum& regular, const Weight& weight, TorusGeometry& geometry,
                      BadPrimes& bad_primes, const std::function<void(LocalPiece)>& emit);

}  // namespace topzeta::engine
