// Counting subobjects of finite index by enumerating Hermite normal forms. It shares no code with the
// integrals or the choice of basis, and so checks them independently.
#pragma once

#include "algebra/algebra.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine {

// Bounds the depth of the recursion over digits. Only the smallest algebras can be counted this far.
inline constexpr unsigned largest_counted_exponent = 500;

// Throws InputError if `prime` is none, if the field is not Q, or if `up_to` is too large.
void check_prime_power(const Field& field, const Integer& prime, unsigned up_to);

// Throws InputError, with the mend, if the prime divides a denominator.
void check_denominators(std::span<const Number> coefficients, const Integer& prime, const std::string& mend);

// Throws InputError if `prime` is none, if it divides a denominator of the algebra, if the field is not Q, or
// if `up_to` is too large.
void check_countable(const Algebra& algebra, Subobjects kind, const Integer& prime, unsigned up_to);

// The numbers of subobjects of index prime^0 .. prime^up_to. Begins with check_countable().
std::vector<Integer> count_subobjects(const Algebra& algebra, Subobjects kind, const Integer& prime,
                                      unsigned up_to, ThreadPool& pool, Control& control);

}  // namespace topzeta::engine
