// Bases of subspaces that, over Q, are also bases of the integer points in them: a change of basis made of
// these has few primes in its determinant.
#pragma once

#include "algebra/basis/envelope.hpp"

namespace topzeta::engine::basis_search {

// Rows in the span of `space` that form a basis of it modulo the span of `known`.
Matrix<Number> complement(const Matrix<Number>& space, const Matrix<Number>& known);

void append_rows(Matrix<Number>& a, const Matrix<Number>& rows);
Matrix<Number> select_columns(const Matrix<Number>& a, const std::vector<std::size_t>& columns);

// Writes the square matrix `part` into the given rows and columns of `whole`.
void place(const Matrix<Number>& part, const std::vector<std::size_t>& members, Matrix<Number>& whole);

}  // namespace topzeta::engine::basis_search
