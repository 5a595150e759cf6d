// Factorisation in F_p[x] for an odd prime p (Cantor and Zassenhaus 1981).
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

ModularPolynomial power_modulo(const ModularRing& ring, ModularPolynomial base, std::uint64_t exponent,
                               const ModularPolynomial& modulus);

// The monic irreducible factors of a squarefree polynomial.
std::vector<ModularPolynomial> factor_modulo(const ModularRing& ring, const ModularPolynomial& f);

}  // namespace topzeta::engine
