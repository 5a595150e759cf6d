// Conjugacy classes and representations of the group of a nilpotent Lie ring L, by counting coadjoint orbits.
// It shares no code with the integrals or the choice of basis, and so checks them independently.
#pragma once

#include "algebra/algebra.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine {

// These throw InputError if L is no nilpotent Lie ring over Q, if `prime` is none, divides a denominator or
// is not above the class, or if the enumeration could never end.
void check_classes_countable(const Algebra& lie, const Integer& prime, unsigned up_to);
void check_representations_countable(const Algebra& lie, const Integer& prime, unsigned up_to);

// Entry n, from 0 to `up_to`, is the number of conjugacy classes of exp(L / prime^n L). Begins with its
// check.
std::vector<Integer> count_classes(const Algebra& lie, const Integer& prime, unsigned up_to, ThreadPool& pool,
                                   Control& control);

// Entry n, from 0 to `up_to`, is the number of irreducible representations of dimension prime^n of the p-adic
// group exp(L), up to twisting by characters. Begins with its check.
std::vector<Integer> count_representations(const Algebra& lie, const Integer& prime, unsigned up_to,
                                           ThreadPool& pool, Control& control);

}  // namespace topzeta::engine
