// Solving an equation f = a x + b for a variable x that occurs in it linearly (section 6.6).
#pragma once

#include "euler/point_count.hpp"

namespace topzeta::engine {

struct LinearVariable {
    std::size_t equation = 0;
    std::size_t variable = 0;
    std::size_t a_terms = 0;
    std::size_t b_terms = 0;
    std::uint64_t growth = 0;  // a bound on the terms that the other equations gain when x is replaced

    // If so, the equation itself forbids a = b = 0.
    bool has_term_coefficient() const { return a_terms == 1 || b_terms == 1; }
};

// The choices for which substitution stays of moderate size, the most promising first. No equation may have
// a monomial factor.
std::vector<LinearVariable> linear_variables(const TorusVariety& variety);

LaurentPolynomial without_monomial_factor(const LaurentPolynomial& f);

// g at x = -b / a, up to powers of a and b: where these are nonzero and a x + b = 0, it vanishes with g.
LaurentPolynomial at_root(const LaurentPolynomial& g, std::size_t variable, const LaurentPolynomial& a,
                          const LaurentPolynomial& b);

}  // namespace topzeta::engine
