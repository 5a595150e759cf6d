// One step towards the class of a variety in the Grothendieck ring (section 6.6): a signed sum of products of
// simpler varieties. Euler characteristics and point counts are both additive and multiplicative, so they
// share these steps. A step is an identity over the field, and modulo each prime not added to `bad_primes`.
//
// The paper solves only equations x = w. Here any a x + b will do, and equations are also factored.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

struct Summand {
    int multiple = 1;
    std::vector<TorusVariety> factors;  // the empty product is a point
};

using Decomposition = std::vector<Summand>;

// Factoring lengthens equations and simplifying shortens them, so steps might undo each other. Whoever
// repeats them throws this below `deepest_decomposition` levels, several times what a system in 30 variables
// needs.
struct EndlessDecomposition {};
constexpr unsigned deepest_decomposition = 300;

// For a canonical_form() without an equation that is a term. Nothing if no step applies.
std::optional<Decomposition> decompose(const TorusVariety& variety, const Field& field,
                                       BadPrimes& bad_primes);

// Finitely many points as the roots of a polynomial in one variable.
Decomposition roots_of_primitive_element(const TorusVariety& finite, BadPrimes& bad_primes);

}  // namespace topzeta::engine
