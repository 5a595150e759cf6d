// Which case a part of a split is.
#pragma once

#include "io/explain/passage.hpp"
#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

// The constraints that the split gave the part and that the whole does not have, in the names of the whole.
Fact case_of_part(const Branch& whole, std::size_t part);

}  // namespace topzeta::engine
