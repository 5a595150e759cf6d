// Two identities that spare the topological function most of the largest leaves, where curves occur only in
// conditions. docs/resolution.md has the proofs.
//
// - A new index that is only bounded from below is integrated out, and leaves one piece of lower dimension
// for each bound.
// - Neighbouring sectors are joined while the weight stays linear and every constraint concave.
#pragma once

#include <functional>

#include "zeta/resolve/split_state.hpp"

namespace topzeta::engine {

// Drafts with multiplicities, which add up to the same as the strata with their Euler characteristics.
void draft_fewer_leaves(const SplitState& state, std::span<const curves::Stratum* const> strata,
                        const std::function<void(const LeafDraft&, const Integer&)>& emit);

}  // namespace topzeta::engine
