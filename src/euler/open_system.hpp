// Equations and inequations in a torus, and whether they have a solution over the algebraic closure.
#pragma once

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// The points of a variety at which none of `nonzero` vanishes. No polynomial has a monomial factor.
struct OpenSystem {
    TorusVariety variety;
    std::vector<LaurentPolynomial> nonzero;
};

// Solves equations a x + b = 0 in which a or b is a term, and removes them, while there are any. As a is then
// nonzero at every solution, this keeps the solutions and the corank of the Jacobian matrix at each of them.
void eliminate_linear_variables(OpenSystem& system, BadPrimes* bad_primes);

// If there is no solution, there is none modulo the primes that are not added to `bad_primes`, provided that
// the coefficients are integral there.
bool has_solution(OpenSystem system, BadPrimes* bad_primes);

// The coefficient of an equation that is a term, which makes the variety empty; the simplest if there are
// more.
std::optional<Number> term_equation(const TorusVariety& variety);

// The product of the variables that occur.
LaurentPolynomial product_of_variables(const TorusVariety& variety);

}  // namespace topzeta::engine
