// The layout of the partial fractions of one cone.
#pragma once

#include "zeta/evaluate/modular_integral.hpp"

namespace topzeta::engine {

// Each term 1/(s - r)^k that a cone can produce has a slot. Those of one pole are adjacent, the highest order
// first. Slot 0 and pole 0 stand for the constant term.
struct Slots {
    std::vector<Pole> poles{Pole()};
    SmallVector<std::uint32_t, 64> simple_slot{0};  // of each pole: that of order 1
    SmallVector<std::uint32_t, 64> pole_of_slot{0};
    SmallVector<std::uint32_t, 64> pole_of_ray;

    // Throws UnsuitablePrime if a weight is too large for the primes of the lanes.
    Slots(const Descent& descent, std::span<const AffineFunction> on_rays);
};

}  // namespace topzeta::engine
