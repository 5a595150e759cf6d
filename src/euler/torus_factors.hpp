// Torus factors (section 6.3): V is isomorphic to U x T^(n - d), where d is the dimension of the Newton
// polytope of the product of the equations.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// The number d, which is d(J) in section 6.4. Equations that are zero do not count.
std::size_t newton_dimension(const TorusVariety& variety);

// The variety U in d variables. Its equations are those of V, in the same order and with the same
// coefficients, after a unimodular change of variables and up to monomial factors.
TorusVariety without_torus_factor(const TorusVariety& variety);

}  // namespace topzeta::engine
