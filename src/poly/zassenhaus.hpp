// Factorisation in Q[x]: factor modulo a prime (Cantor and Zassenhaus 1981), lift the factors to a power of
// it, and find the subsets whose products are integral (Zassenhaus 1969).
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

// The monic irreducible factors of a squarefree rational polynomial of positive degree.
std::vector<Univariate> factor_over_rationals(const Univariate& f);

}  // namespace topzeta::engine
