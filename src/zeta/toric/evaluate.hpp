// The integral over a regular toric datum, as cones for stage II (sections 5.5 and 6.4 to 6.7).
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
