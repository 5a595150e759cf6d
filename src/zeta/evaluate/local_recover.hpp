// The value of a circuit in q and t, from its images modulo primes. The guess is verified at random points,
// and a wrong one passes with probability below 2^-100 (docs/local-sum.md).
#pragma once

#include "base/thread_pool.hpp"
#include "poly/rational_function.hpp"
#include "polyhedra/circuit.hpp"

namespace topzeta::engine {

RationalFunction expand_by_interpolation(const Circuit& circuit, ThreadPool& pool);

}  // namespace topzeta::engine
