#include "zeta/integral/fixed_prime.hpp"

namespace topzeta::engine {

State at_fixed_prime(State state, const Integer& prime, unsigned residue_splits) {
    ensure(!state.topological, "a topological function at a prime");
    const std::size_t e = state.cone.append_coordinate();
    state.coordinates.push_back({nullptr, true});
    state.weight.slopes.push_back(coordinate_form(e + 1, e));
    state.require(state.weight.slopes.back(), true);
    state.prefactor.prime = prime;
    state.has_index_for_prime = true;
    state.residue_splits = residue_splits;
    return state;
}

}  // namespace topzeta::engine
