// The Bernstein-Khovanskii-Kushnirenko formula (section 6.6; Khovanskii 1977). For r >= 1 non-degenerate
// equations in n variables with Newton polytopes P_j,
//
//     chi = (-1)^(n - r) * the sum of MV(k_1 copies of P_1, .., k_r copies of P_r) over all k_j >= 1.
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

// Whether the initial forms are regular in every direction, zero included. No equation is zero.
bool is_nondegenerate(const TorusVariety& variety);

// The right side of the formula.
Integer khovanskii_characteristic(const TorusVariety& variety);

}  // namespace topzeta::engine
