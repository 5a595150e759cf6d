// Splitting a cone by which terms of a polynomial have the least valuation. Where one term is alone in that,
// it takes the place of the polynomial. Elsewhere two terms tie, and the cone loses a dimension.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Each gives parts that add up to the state and keep its coordinates, for the shortest polynomial of its kind
// that is free of the current variable and not split already. Nothing if there is none; and nothing for a
// local zeta function at no fixed prime, where every coefficient would bring bad primes.
std::optional<std::vector<State>> split_by_terms_of_atom(const State& state);
std::optional<std::vector<State>> split_by_terms_of_nonlinear_prime(const State& state);

}  // namespace topzeta::engine
