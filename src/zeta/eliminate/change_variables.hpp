// A state in other variables, which keep the names of the old ones.
#pragma once

#include <functional>

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Gives a polynomial in the old variables as a Laurent polynomial in the new ones.
using Substitution = std::function<LaurentPolynomial(const LaurentPolynomial&)>;

// The change must be a bijection outside sets of measure 0, with the Jacobian a unit times the given monomial
// in the new variables. The result is over the field of the cache.
State with_changed_variables(const State& state, const Substitution& substitution, MonomialView jacobian,
                             PolynomialCache& cache);

}  // namespace topzeta::engine
