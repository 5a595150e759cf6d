// The irreducible complex representations of a unipotent group, by dimension and up to twisting by characters
// (Stasinski and Voll 2014; Rossmann, Topological representation zeta functions of unipotent groups, 2016).
//
// Let y be a linear form on the derived algebra, which has the rank n and is spanned by basis elements. R(y)
// is the matrix of y([e_i, e_j]), and S(y) has its columns for those elements. With K the measure of a kernel
// modulo pi^N, Kirillov's orbit method gives
//
//     zeta = 1 + the sum over N >= 1 of q^(n N) * the integral of K_R^(s/2) K_S over the primitive y.
//
// The topological function is its limit at q = 1.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

const Kind& representations_kind();

}  // namespace topzeta::engine
