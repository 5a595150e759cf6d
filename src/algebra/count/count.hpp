// Counting subobjects of finite index by enumerating Hermite normal forms. It shares no code with the
// integrals or the choice of basis, and so checks them independently.
#pragma once

#include "algebra/algebra.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine {

// The numbers of subobjects of index prime^0 .. prime^up_to. An InputError if `prime` is none, if it divides
// a denominator of the algebra, or if the field is not Q.
std::vector<Integer> count_subobjects(const Algebra& algebra, Subobjects kind, const Integer& prime,
                                      unsigned up_to, ThreadPool& pool, Control& control);

}  // namespace topzeta::engine
