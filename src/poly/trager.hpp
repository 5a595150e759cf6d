// Factorisation in K[x] for a number field K = Q(a), by norms down to Q[x] (Trager 1976).
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

struct SquarefreeNorm {
    Number shift;     // k a, for the first k among 0, 1, -1, 2, .. that serves
    Univariate norm;  // of f(x - shift)
};

// For a squarefree f over a field other than Q.
SquarefreeNorm squarefree_norm(const Univariate& f, const Field& field);

// The monic irreducible factors of a squarefree polynomial of positive degree.
std::vector<Univariate> factor_univariate(const Univariate& f, const Field& field);

}  // namespace topzeta::engine
