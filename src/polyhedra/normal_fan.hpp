// The normal fan of a Newton polytope, within a half-open cone (section 5.1): the classes of directions in
// which a polynomial has the same initial form.
//
// The polytope is never built. Each class is found by naming its first initial term and then deciding, term
// by term, whether the others tie with it; so faces whose normal cones miss the cone cost next to nothing.
#pragma once

#include "poly/laurent_polynomial.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

struct NormalCone {
    HalfOpenCone cone;               // not empty
    std::vector<std::size_t> terms;  // of the initial form there, ascending
};

// The partition of `cone` by the initial forms of f != 0.
std::vector<NormalCone> normal_fan(const HalfOpenCone& cone, const LaurentPolynomial& f);

// Those of its parts in which `first` is the first term of the initial form.
std::vector<NormalCone> normal_cones_at(HalfOpenCone cone, const LaurentPolynomial& f, std::size_t first);

// The valuation of term i of f minus that of term j.
LinearForm term_difference(const LaurentPolynomial& f, std::size_t i, std::size_t j);

}  // namespace topzeta::engine
