// Factorisation in F_p[x] for an odd prime p (Cantor and Zassenhaus 1981).
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

// The monic irreducible factors of a squarefree polynomial.
std::vector<ModularPolynomial> factor_modulo(const ModularRing& ring, const ModularPolynomial& f);

}  // namespace topzeta::engine
