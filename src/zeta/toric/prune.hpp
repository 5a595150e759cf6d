// Leaving out what the topological zeta function does not see. This is section 6.5, where a cone of too small
// a dimension contributes nothing, applied before the datum is regular.
//
// Let L be the span of the differences of exponents within each condition, and l its dimension. Call a linear
// form a tie if it lies in L.
//
// Lemma. If the cone C satisfies an equation that is no tie, then the topological zeta function is 0.
//
// Proof. In suitable coordinates on the torus, each condition is a monomial times a polynomial in l
// variables y_i. The others enter through their valuations alone, and give a factor (q - 1)^(n - l). Resolve
// the singularities of the polynomials and the y_i. By Denef's formula the integral is a sum of terms
//
//     #V(F_q) (q - 1)^(n - l + e) * a sum over the lattice points of a cone of pairs (w, o) in C x R^e,
//
// where o determines the valuations of the y_i. The span of C does not contain L^perp, so each of these
// cones has a dimension below e + n - l, and the limit of section 6.5 is 0.
#pragma once

#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// Removes from the cone each facet whose normal is no tie, or everything if one of its equations is none.
// Every face that is left has only ties for equations. Returns whether the cone has changed.
bool prune(ToricDatum& datum);

}  // namespace topzeta::engine
