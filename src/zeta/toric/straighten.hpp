// Straightening a hypersurface: a change of variables for singular data that Reduce cannot mend, such as a
// repeated factor, a product, or the singular example of section 5.3. The paper has no such step.
//
// Let a = m x + p be a factor of a condition, of its initial form or of a derivative, with x in neither m
// nor p. Suppose that m has one initial term m0, and that m0 x is tied with an initial monomial t of p.
// Then z = a / t takes the place of x:
//
//     x = (t z - p) / m,        v(z) >= 0,        dx = |x| dz.
//
// In every condition, powers of a become monomials, and Balance can take them apart. The cone and the weight
// still need the valuation of x. So x stays as a variable, with the one strict condition that the equation
// above holds up to a unit with residue 1. These x have the measure |x| / q: that is the Jacobian, but for
// the factor q, which ToricDatum::straightenings records.
#pragma once

#include "euler/torus_geometry.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {

// The datum in one more variable, for the most promising factor of a culprit; nothing if none is of that
// shape.
std::optional<ToricDatum> straighten(const ToricDatum& datum, std::span<const InitialForm> binding,
                                     std::span<const InitialForm> culprits, TorusGeometry& geometry,
                                     BadPrimes* bad_primes);

}  // namespace topzeta::engine
