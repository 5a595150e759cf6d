// The integral over a regular toric datum, as cones for stage II (sections 5.5 and 6.4 to 6.7).
//
// Let the conditions be binding, with initial forms of valuations gamma_j(w), and let V be their common
// zeros. By Hensel's lemma the points of valuation w above one point of V(F_q) have the measure q^(k - n)
// q^-(w_1 + .. + w_n - gamma_1(w) - .. - gamma_r(w)), where k conditions are not strict. So
//
//     integral = #V(F_q) q^(k - n) * the sum over w in the cone of q^-(c(w) + sum of w_i - sum of
//     gamma_j(w)).
//
// This is the theorem of section 5.5 with two things done by hand: only the set J of all conditions has a
// cone that is not empty, and the sums over its coordinates o_j >= -gamma_j(w) are geometric series.
//
// With V = U x T^(n - d) as in section 6.3, the cone has dimension at most n - d. The topological limit is 0
// if it has less, and else the Euler characteristic of U times an integral over the cone (section 6.7 with T
// = J).
#pragma once

#include <functional>

#include "arith/bad_primes.hpp"
#include "zeta/toric/toric_datum.hpp"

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
