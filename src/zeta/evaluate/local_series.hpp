// What can be read off a local zeta function Z(q, t): numbers of subobjects, and the topological limit.
#pragma once

#include "poly/rational_function.hpp"

namespace topzeta::engine {

// The coefficients of t^0 .. t^last in Z(q, t), for a Z without a pole at t = 0.
std::vector<Rational> series_coefficients(const RationalFunction& zeta, const Integer& q, std::size_t last);

// The limit of (1 - 1/q)^power Z(q, q^-s_1, .., q^-s_m) as q goes to 1 (section 6.1), in s_1 .. s_m; nothing
// if it is infinite.
std::optional<RationalFunction> topological_limit(const RationalFunction& zeta, unsigned power);

}  // namespace topzeta::engine
