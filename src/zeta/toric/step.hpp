// One turn of the main loop (section 4, Algorithm 1).
//
// The paper balances all conditions and only then looks for singularities. We reduce as soon as the
// conditions that are binding so far are singular, because one early reduction replaces many late ones. And
// where reductions do not shorten the datum we change variables: see straighten.hpp.
#pragma once

#include "arith/bad_primes.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

class TorusGeometry;

struct ToricStep {
    enum class Kind { empty, regular, balanced, reduced, failed };

    Kind kind = Kind::empty;
    ToricDatum simple;                  // the datum after Simplify; if regular, it is ready for evaluate.hpp
    std::vector<ToricDatum> children;   // if balanced or reduced: they partition `simple`, and may be none
    std::vector<std::size_t> culprits;  // the conditions of `simple` that were balanced, reduced or singular
    std::string reason;                 // if failed: why, as a clause in lower case
};

// A child may have one more variable than `simple`, on which the weight does not depend. It then has the same
// integral rather than the same points.
//
// A function of the datum alone. Without `bad_primes` the step serves the topological function only, and
// leaves out parts of the datum that add nothing to it.
ToricStep toric_step(ToricDatum datum, TorusGeometry& geometry, BadPrimes* bad_primes);

}  // namespace topzeta::engine
