// Matrices of integral linear forms, seen as arrays with three sides.
#pragma once

#include "arith/matrix.hpp"
#include "arith/number.hpp"

namespace topzeta::engine::counting {

// The matrix M(y) is the sum of y_k times layer k.
struct Tensor {
    std::size_t rows = 0;
    std::size_t columns = 0;
    Matrix<Integer> layers;  // each is one row here, of length rows * columns

    std::size_t variables() const { return layers.rows(); }
};

// A multiple by a unit at the prime. Throws InputError if the prime divides a denominator.
Matrix<Integer> without_denominators(const Matrix<Number>& rationals, const Integer& prime);

// The rows become the variables, the columns the rows, and the variables the columns.
Tensor rotated(const Tensor& tensor);

// With a basis of the lattice that the layers span. Random values of M(y) are distributed as before.
Tensor with_independent_layers(Tensor tensor);

// With as few rows and columns as leave the elementary divisors of each M(y) unchanged.
Tensor with_independent_lines(const Tensor& tensor);

// A proved bound on the rank of every M(y). It is sharp if the ranks of `effort` matrices can prove that.
std::size_t rank_bound(const Tensor& tensor, const Integer& effort);

}  // namespace topzeta::engine::counting
