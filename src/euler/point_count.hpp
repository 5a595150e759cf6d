// Numbers of points over F_q, as functions of q.
#pragma once

#include <map>

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// The common zeros of some Laurent polynomials in a torus.
struct TorusVariety {
    std::size_t variables = 0;
    std::vector<LaurentPolynomial> equations;

    // If not empty, this is no variety but an indicator. Equation k is in variable k alone, and the count is
    // 1 if its irreducible factors over F_q have degrees[k], for each k. Otherwise it is 0.
    std::vector<std::vector<unsigned>> degrees = {};

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the comparison that the compiler writes
    friend auto operator<=>(const TorusVariety&, const TorusVariety&) = default;
};

// uniform(q) + the sum of named[V](q) * #V(F_q). The polynomials are in the one variable q, and the named
// varieties are those whose count is not known to be a polynomial.
struct PointCount {
    LaurentPolynomial uniform{1};
    std::map<TorusVariety, LaurentPolynomial> named;
};

}  // namespace topzeta::engine
