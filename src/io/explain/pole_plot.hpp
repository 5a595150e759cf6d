// The poles and zeros of a topological zeta function in the complex plane.
#pragma once

#include "io/report/report.hpp"

namespace topzeta::engine {

// One <figure>, and a second that enlarges the zeros if they crowd together. For a function of s alone, not
// 0.
std::string pole_plots(const Report& report);

}  // namespace topzeta::engine
