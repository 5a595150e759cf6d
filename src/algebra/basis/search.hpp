// The search for sparse bases, up to their order.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

// The work allowed for one stage. Sparse input of rank 7 needs a thousandth of it, dense input of rank 10 a
// third.
inline constexpr std::uint64_t stage_budget = 30'000'000;

// A guess at how hard a presentation is: mainly the number of its nonzero constants.
std::size_t complexity(const Algebra& algebra);

// Frames of as_subalgebra_problem(algebra, kind), the user's basis first. Each stage of the search has a work
// budget, and is left out if that does not suffice; for a very large problem the list may be empty.
std::vector<Frame> sparse_frames(const Algebra& algebra, Subobjects kind, bool may_extend_field);

}  // namespace topzeta::engine::basis_search
