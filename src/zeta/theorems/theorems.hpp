// The theorems of docs/structure.md, one in each file. Each checks its hypotheses. If they hold it adds its
// factors to the plan, and otherwise it returns false and leaves the plan as it is.
#pragma once

#include "algebra/split/operator_ring.hpp"
#include "zeta/theorems/plan.hpp"

namespace topzeta::engine::theorems {

// On the submodules of an algebra with zero product. The blocks that no closed form fits become parts, of the
// kind `submodules`.
bool by_blocks(Plan& plan, const Algebra& module, const Kind& submodules);

// The module is over the given field of the plan.
bool by_nilpotent_matrix(Plan& plan, const Algebra& module, std::size_t field);

// The module is over Q.
bool by_two_steps(Plan& plan, const Algebra& module);
bool by_symmetric_top(Plan& plan, const Algebra& module);
bool by_distinct_factors(Plan& plan, const OperatorRing& ring);

// On the subalgebras of rings over Q without operators or blocks.
bool by_cubic_ring(Plan& plan, const Algebra& ring);
bool by_symplectic_form(Plan& plan, const Algebra& ring);

// A ring that is isomorphic to this one at all but the bad primes, with split summands in the place of forms
// of sl2 and of M_2.
std::optional<Algebra> split_form(Plan& plan, const Algebra& ring);

// For a topological function: the ring with smaller constants, if that takes roots.
std::optional<Algebra> scaled_by_roots(Plan& plan, const Algebra& ring);

// On such rings over any field. Its parts are of a kind of their own.
bool by_abelian_summand(Plan& plan, const Algebra& ring);
const Kind& weighted_summand_kind();

}  // namespace topzeta::engine::theorems
