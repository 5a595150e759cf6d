// Linear maps over Z and Z_p: restricting them, and the primes at which they degenerate.
#pragma once

#include "algebra/algebra.hpp"
#include "algebra/basis/span.hpp"
#include "arith/bad_primes.hpp"

namespace topzeta::engine {

using Maps = std::vector<Matrix<Number>>;

// The maps x -> e_i x.
Maps left_multiplications(const Algebra& algebra);

// A basis of the solutions of the equations in the unknowns 0 .. unknowns - 1.
Matrix<Number> solution_matrix(const basis_search::Span& equations, std::size_t unknowns);

// A basis of the integer points in the span of the rows. For huge entries it is just a basis of the span.
Matrix<Number> saturated_basis(const Matrix<Number>& rows);

// The map on the basis `rows` of a subspace that it preserves.
Matrix<Number> restricted_to(const Matrix<Number>& rows, const Matrix<Number>& map);

// The product on the basis `rows` of a subalgebra, without operators or blocks.
Algebra restricted_to(const Matrix<Number>& rows, const Algebra& algebra);

// One row for each map, with all its entries; and back.
Matrix<Number> entries_as_rows(const Maps& maps);
Maps rows_as_maps(const Matrix<Number>& rows, std::size_t columns);

// The matrix of the traces of the products of two maps.
Matrix<Number> trace_form(const Maps& maps);

// Without the primes in its denominators, which become bad.
Matrix<Integer> cleared_of_denominators(const Matrix<Number>& rational, BadPrimes& bad_primes);

void require_integral(const Matrix<Number>& a, BadPrimes& bad_primes);

// Returns the rank. At every prime that is not bad then, the matrix is integral and keeps its rank, so its
// rows span a direct summand. Over Q no other prime is added.
std::size_t require_constant_rank(const Matrix<Number>& a, BadPrimes& bad_primes);

}  // namespace topzeta::engine
