// Where curves in the torus meet or are singular, as seen from the x-axis.
//
// A resultant in y vanishes at least to the intersection number in a fibre. So a root that is simple in the
// product of the resultants of all pairs carries one transversal crossing, and needs no field. Such roots are
// most. The others, and the multiple roots of the discriminants, are the special fibres.
#pragma once

#include <array>

#include "arith/matrix.hpp"
#include "euler/curves/ground.hpp"

namespace topzeta::engine::curves {

struct SpecialFibre {
    Univariate polynomial;    // monic and irreducible
    Matrix<unsigned> orders;  // (i, j) for j < i in the resultant of two curves, (i, i) in the discriminant
};

struct Crossings {
    std::array<std::size_t, 2> curves;
    Univariate polynomial;
};

struct Projection {
    std::vector<SpecialFibre> fibres;
    std::vector<Crossings> crossings;  // outside those fibres
};

// The curves are distinct and irreducible, and have no monomial factors. At a prime that the ground is not
// told of, there are no further such points, and those that are found stay distinct and in the torus.
Projection project(std::span<const LaurentPolynomial> curves, Ground& ground);

// The largest degree of a resultant that project() computes.
std::int64_t projection_degree(std::span<const LaurentPolynomial> curves);

}  // namespace topzeta::engine::curves
