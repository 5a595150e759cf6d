// Hermite and Smith normal forms of integer matrices (Cohen, A Course in Computational Algebraic Number
// Theory, section 2.4), and the lattices they give.
#pragma once

#include "arith/integer.hpp"
#include "arith/matrix.hpp"

namespace topzeta::engine {

struct HermiteForm {
    // In row echelon form, zero rows last. Pivots are positive, and entries above a pivot p lie in 0 .. p
    // - 1.
    Matrix<Integer> form;
    Matrix<Integer> transformation;   // unimodular, with transformation * a = form
    std::vector<std::size_t> pivots;  // the column of the pivot of each nonzero row
};
HermiteForm hermite_form(const Matrix<Integer>& a);

// The nonzero rows of the Hermite form alone: the canonical basis of the lattice that the rows span.
Matrix<Integer> lattice_basis(Matrix<Integer> a);

struct SmithForm {
    std::vector<Integer> divisors;  // positive, each dividing the next; as many as the rank
    Matrix<Integer> left, right;    // unimodular; left * a * right is diagonal: the divisors, then zeros
};
SmithForm smith_form(const Matrix<Integer>& a);

// The canonical basis of the lattice of all integer rows x with x a = 0.
Matrix<Integer> integer_kernel(const Matrix<Integer>& a);

// The canonical basis of the lattice of all integer points in the rational span of the rows.
Matrix<Integer> saturation(const Matrix<Integer>& a);

}  // namespace topzeta::engine
