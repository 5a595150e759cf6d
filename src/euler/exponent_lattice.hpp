// Unimodular changes of variables (section 6.3), as changes of basis in a lattice.
//
// List the terms of all equations, each divided by the first term of its equation. The exponents of one
// variable in these terms form a row. A unimodular change of variables replaces the rows by other generators
// of the lattice that they span, and a zero row is a torus factor.
#pragma once

#include "arith/matrix.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

Matrix<Integer> exponent_rows(const TorusVariety& variety);

// The same coefficients with other exponents, one variable for each row. No equation has a monomial factor.
TorusVariety with_exponent_rows(const TorusVariety& variety, const Matrix<Integer>& rows);

// A basis of the lattice in which no row gets shorter by adding a multiple of another.
Matrix<Integer> short_exponent_basis(const TorusVariety& variety);

// The inner product behind that length: the sum of (a_s - a_t) (b_s - b_t) over the pairs of terms s, t of
// one equation. It does not depend on their order.
Integer exponent_product(const TorusVariety& variety, std::span<const Integer> a, std::span<const Integer> b);

// The variety in coordinates in which this equation has degree 1 in a variable; nothing if there are none.
std::optional<TorusVariety> with_linear_variable(const TorusVariety& variety, std::size_t equation);

}  // namespace topzeta::engine
