// Average sizes of kernels (Rossmann, The average size of the kernel of a matrix and orbits of linear groups,
// 2018), and the class numbers of unipotent groups. docs/kinds.md derives the integrals.
//
// For a d by e matrix A(y) of linear forms, the coefficient of t^n is the average size of the kernel of A(y)
// on the rows of (O/pi^n)^d. For the matrix of ad in a nilpotent Lie ring it is the number of conjugacy
// classes of the group over O/pi^n.
//
// The trilinear form x A(y) z has three sides, and any of them can be the variables of a matrix M: the Knuth
// duals. With l variables and K the measure of the kernel of M modulo pi^N,
//
//     (1 - q^(d - l) t) Z(t) = 1 + the sum over N >= 1 of (q^d t)^N * the integral of K over primitive
//     vectors.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

const Kind& ask_kind();
const Kind& classes_kind();

}  // namespace topzeta::engine
