// The exact check of a change of basis. The search is heuristic, and only this file has to be trusted.
#pragma once

#include "algebra/algebra.hpp"
#include "algebra/basis/span.hpp"
#include "arith/bad_primes.hpp"

namespace topzeta::engine::basis_search {

// Checks that the rows of `change` are a basis on which `before` has the products of `after`, and that the
// operators and blocks of the two generate the same algebra; an InternalError if not. At each prime outside
// the result all this holds over the p-adic integers, so the two have the same subalgebras.
BadPrimes certify(const Algebra& before, const Matrix<Number>& change, const Algebra& after);

// A Z-basis of the ring with 1 that integer matrices of size d generate.
std::vector<SparseRow> generated_ring(const std::vector<SparseRow>& generators, std::size_t d);

}  // namespace topzeta::engine::basis_search
