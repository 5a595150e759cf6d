// Which variable to integrate out next. No answer depends on this choice, but the cost does.
#pragma once

#include "zeta/eliminate/roles.hpp"

namespace topzeta::engine {

// At most so many linear variables, the most promising first; that one may bring a block along. A
// variable that is half eliminated stands alone.
std::vector<Roles> variable_order(const State& state, PolynomialCache& cache, std::size_t how_many);

// The centre whose resultant with a ball is cheapest to value.
std::size_t cheapest_partner(const State& state, const Factored& ball, const std::vector<Factored>& centres,
                             std::size_t x, PolynomialCache& cache);

// A linear variable that is cheaper to eliminate than a resolution of curves would be, whatever atoms it
// makes.
std::optional<Roles> variable_with_few_branches(const State& state);

}  // namespace topzeta::engine
