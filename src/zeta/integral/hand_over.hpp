// States as toric data, and back: how elimination and the paper's steps pass work to each other.
//
// An index w is the valuation of a new variable X_w, with the measure of its sphere taken out of the weight.
// An atom G with the coordinate g is a new variable X_g with v(G / X_g - 1) > 0, which forces v(X_g) = v(G)
// and leaves X_g a ball of measure q^-(g + 1). The paper's formula for regular data (section 5.5) then gives
// the valuation of G as that of its initial form plus o_j, and the cone and the weight may refer to it.
#pragma once

#include "zeta/integral/state.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

struct ToricTask {
    ToricIntegral integral;
    Prefactor prefactor;
};

ToricTask as_toric_task(const State& state);
State as_state(const ToricTask& task, bool topological, PolynomialCaches& caches);

// "w1", "v(x*y - 1)" for an atom, and "u7" for the index at position 7 that was once an atom.
std::vector<std::string> coordinate_names(const State& state);

}  // namespace topzeta::engine
