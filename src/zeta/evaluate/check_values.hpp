// The face descent of one cone at the check points, which shares no arithmetic with its partial fractions.
#pragma once

#include "polyhedra/face_descent.hpp"
#include "zeta/evaluate/inverse_table.hpp"

namespace topzeta::engine {

// multiplicity * I(cone), given c on each ray. Throws UnsuitablePrime.
CheckValues integral_at_checks(const Descent& descent, std::span<const AffineFunction> on_rays,
                               const Integer& multiplicity, const Moduli& moduli, InverseTable& table);

}  // namespace topzeta::engine
