// Integrals at one prime P, where a constant need not be a unit. docs/primes.md has the proofs.
//
// A constant c has the valuation v_P(c) e, with e = v(P). So e becomes one more index, and the last slope of
// the weight. Every rule then carries it along, and stage II keeps the terms with e = 1.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The same integral times 1 - 1/q, for each e. It may be split into residue classes so often on a branch;
// without that, all that follows holds over every extension of Q_P.
State at_fixed_prime(State state, const Integer& prime, unsigned residue_splits);

}  // namespace topzeta::engine
