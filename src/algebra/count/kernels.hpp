// Average sizes of kernels, from the elementary divisors of matrices modulo p^n. It shares no code with the
// integrals, and so checks them independently.
#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine {

// Throws InputError if `prime` is none, if it divides a denominator, if the field is not Q, if an entry is no
// linear form, or if the enumeration could never end.
void check_kernels_countable(const PolynomialMatrix& matrix, const Integer& prime, unsigned up_to);

// Entry n, from 0 to `up_to`, is the average size of the kernel of the matrix on rows modulo prime^n. Begins
// with check_kernels_countable().
std::vector<Rational> average_kernel_sizes(const PolynomialMatrix& matrix, const Integer& prime,
                                           unsigned up_to, ThreadPool& pool, Control& control);

}  // namespace topzeta::engine
