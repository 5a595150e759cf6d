// The functions of which closed forms are made. With `local` they are in q and t. Otherwise they are in s,
// and are the limits at q = 1, once each pole there is made up for by a factor 1 - 1/q.
#pragma once

#include "poly/rational_function.hpp"

namespace topzeta::engine::theorems {

RationalFunction constant(bool local, const Rational& value);

// A Laurent polynomial in the one variable q.
RationalFunction of_q(bool local, const LaurentPolynomial& f);

// 1/(1 - q^a t^b), or 1/(b s - a), for b > 0.
RationalFunction geometric(bool local, std::int64_t a, std::int64_t b);

// The product of geometric(local, a, b) over first <= a < last.
RationalFunction geometric_run(bool local, std::size_t first, std::size_t last, std::size_t b = 1);

// 1/geometric_run(local, 0, last, b)
RationalFunction reciprocal_run(bool local, std::size_t last, std::size_t b = 1);

// The product of zeta(q^f, t^f) over the residue degrees f. For a topological function they are all 1.
RationalFunction over_primes(const RationalFunction& zeta, const std::vector<unsigned>& degrees);

// The number of subspaces of dimension k in dimension n, at q^-power.
LaurentPolynomial gaussian_binomial(std::size_t n, std::size_t k, std::size_t power = 1);

}  // namespace topzeta::engine::theorems
