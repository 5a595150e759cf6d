// The definitions behind the catalogue. Each function refuses a rank beyond max_rank with an InputError.
#pragma once

#include <optional>

#include "algebra/algebra.hpp"
#include "algebra/catalog/matrix_algebra.hpp"

namespace topzeta::engine {

Algebra abelian_ring(std::size_t rank);  // with the zero product

// Adds c e_k to [e_i,e_j], and subtracts it from [e_j,e_i].
void add_to_bracket(Algebra& algebra, std::size_t i, std::size_t j, std::size_t k, const Number& c = 1);

Algebra heisenberg_ring(std::size_t n);     // [x_i,y_i] = z for i = 1 .. n
Algebra maximal_class_ring(std::size_t n);  // [e_1,e_i] = e_(i+1) for i = 2 .. n
Algebra free_nilpotent_ring(std::size_t generators, std::size_t nilpotency_class);

enum class MatrixShape { full, traceless, triangular, strictly_triangular };
Algebra matrix_ring(std::size_t n, MatrixShape shape, MatrixProduct product);
Algebra orthogonal_ring(std::size_t n);
Algebra symplectic_ring(std::size_t size);

Algebra truncated_polynomials(std::size_t lowest, std::size_t n);  // X^lowest, .., X^(n-1), with X^n = 0
Algebra componentwise_ring(std::size_t n);

// Z[X]/(f) on the basis 1, X, X^2, .., for a monic f with the lowest coefficient first.
Algebra polynomial_quotient(const std::vector<Integer>& f);

// The tensor product with Z[eps]/eps^2: first the basis of the ring, then eps times it.
Algebra over_dual_numbers(const Algebra& ring);

// Z^n under the upper triangular matrices, or the unitriangular ones.
Algebra triangular_module(std::size_t n, bool with_diagonal);

// De Graaf's nilpotent Lie algebras L(d,k), for d <= 6.
std::size_t de_graaf_count(std::size_t dimension);
bool de_graaf_has_parameter(std::size_t dimension, std::size_t index);
Algebra de_graaf_ring(std::size_t dimension, std::size_t index, const Rational& parameter);

}  // namespace topzeta::engine
