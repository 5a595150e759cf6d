// Stage II of the topological zeta function (sections 6.5 and 8.3): the sum of the integrals over cones.
#pragma once

#include "poly/rational_function.hpp"
#include "zeta/evaluate/modular_integral.hpp"
#include "zeta/integral/piece.hpp"

namespace topzeta::engine {

// The value of a piece in exact arithmetic, in one variable for each slope of its weight. This is the plain
// version: it serves several variables, huge coefficients and `explain`, and it tests the modular one.
RationalFunction exact_integral(const TopologicalPiece& piece);

// Its size depends on the number of poles, and not on the number of pieces.
struct TopologicalSum {
    PartialFractions modular;
    RationalFunction exact;  // the pieces that `modular` cannot hold

    // Returns the number of faces that the descent visited.
    std::uint64_t add(const TopologicalPiece& piece, ModularIntegrator& integrator);
    void add(TopologicalSum&& other, const Moduli& moduli);

    // Nothing if there were too few primes.
    std::optional<RationalFunction> value(std::size_t variables, const Moduli& moduli) const;
};

}  // namespace topzeta::engine
