// Newton polygons of Laurent polynomials in two variables.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// The valuations v(x) = p and v(y) = q.
struct PlaneWeight {
    std::int64_t p = 0;
    std::int64_t q = 0;

    std::int64_t of(MonomialView monomial) const { return p * monomial[0] + q * monomial[1]; }
    std::int64_t least_of(const LaurentPolynomial& f) const;  // among the terms of f != 0

    friend bool operator==(const PlaneWeight&, const PlaneWeight&) = default;
};

// Positive if b is less than half a turn ahead of a.
inline Integer turn(PlaneWeight a, PlaneWeight b) { return Integer(a.p) * b.q - Integer(a.q) * b.p; }

// The primitive inner normals of the edges of all the polygons, each once, in the order of their angles.
std::vector<PlaneWeight> edge_normals(std::span<const LaurentPolynomial> polynomials);

}  // namespace topzeta::engine
