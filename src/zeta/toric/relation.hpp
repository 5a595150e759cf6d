// Relations h_1 g_1 + .. + h_r g_r = 0 among initial forms, found by linear algebra.
//
// A reduction candidate of section 7.3 cancels a term of one initial form against a term of another. A chain
// of them cancels g_j entirely if g_j is a linear combination of the multiples t g_i that the chain meets. So
// we collect the multiples that share a monomial with g_j, then those that share one with these, and so on,
// and keep them in echelon form. That tries all short chains at once.
#pragma once

#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {

// One multiplier h_i for each form g_i. All terms of all h_i g_i have the same valuation on the cone.
using Relation = std::vector<LaurentPolynomial>;

// A relation in which the target has the multiplier 1 and only the sources have others, if `rounds` rounds of
// collecting find one.
std::optional<Relation> find_relation(std::span<const InitialForm> forms, std::size_t target,
                                      std::span<const std::size_t> sources, unsigned rounds);

}  // namespace topzeta::engine
