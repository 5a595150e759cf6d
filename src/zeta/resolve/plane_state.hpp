// A state in at most two variables, up to torus symmetry, as a sum of leaves: one for each stratum of the
// resolution of its curves. docs/resolution.md has the proof.
#pragma once

#include <functional>

#include "zeta/integral/task.hpp"
#include "zeta/resolve/torus_quotient.hpp"

namespace topzeta::engine {

class PlaneState {
public:
    // Nothing if the state has more variables, or if its curves are of too high a degree.
    static std::optional<PlaneState> of(const State& state, Workspace& workspace);

    // For the same state. The counts leave out its prefactor; topologically they hold only at q = 1.
    void for_each_leaf(const State& state, BadPrimes& bad_primes,
                       const std::function<void(LocalPiece)>& emit) const;

private:
    TorusQuotient quotient_;
    std::shared_ptr<curves::Resolution> resolution_;
    std::vector<std::size_t> regions_;  // those that the cone may reach
};

}  // namespace topzeta::engine
