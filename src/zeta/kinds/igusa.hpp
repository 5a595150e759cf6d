// Igusa's zeta function of polynomials f_1, .., f_m in n variables (Igusa 1974; for maps, Veys and
// Zúñiga-Galindo 2008): the integral of max |f_i|^s over O^n, or at the origin over (π O)^n. The topological
// one is its limit at q = 1 (Denef and Loeser 1992).
//
// For one polynomial, s v(f) is the weight. Otherwise let P be the sum of t^k times the measure of the points
// with all v(f_i) >= k. Over a set of measure M, the integral is P - (P - M)/t, and its limit is 1 - s lim (1
// - 1/q) P.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

const Kind& igusa_kind(bool at_origin);

}  // namespace topzeta::engine
