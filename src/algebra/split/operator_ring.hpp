// The ring that the operators of an algebra over Q and the projections onto its blocks generate: the envelope
// of basis/envelope.hpp, over Z.
#pragma once

#include "algebra/split/lattice_maps.hpp"

namespace topzeta::engine {

struct OperatorRing {
    explicit OperatorRing(const Algebra& algebra);

    Maps generators;
    Maps basis;            // over Z
    Maps centre;           // likewise
    BadPrimes bad_primes;  // those in the denominators of the operators
};

// The operators minus their mean eigenvalues, without those that become zero.
Maps traceless_operators(const Algebra& algebra, BadPrimes& bad_primes);

}  // namespace topzeta::engine
