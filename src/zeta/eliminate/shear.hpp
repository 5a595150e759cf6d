// Moving the origin, or tilting the axes, by substitutions x = x' + term.
//
// A surface of degree n is linear along the lines through a point of multiplicity n - 1. Rescaling finds
// those lines only if the point is a corner of the coordinates, so it is moved there first.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// The old variable x is `image` in the new variables, which keep their names.
struct Shear {
    std::size_t x;
    LaurentPolynomial image;

    friend bool operator==(const Shear&, const Shear&) = default;
};

// The same integral, for a state without kernels.
State sheared(State state, const Shear& shear, PolynomialCache& cache);

// The same integral in variables of which one is linear, after a few shears and a rescaling; nothing if none
// are found, or for a local zeta function at no fixed prime, which the shears would give more bad primes.
std::optional<State> shear_and_rescale(const State& state, PolynomialCache& cache);

}  // namespace topzeta::engine
