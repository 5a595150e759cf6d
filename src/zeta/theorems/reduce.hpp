// Finding the structure before integrating: which theorems of docs/structure.md give the subobjects of an
// algebra.
#pragma once

#include "zeta/search/reduction.hpp"

namespace topzeta::engine {

// Nothing if none applies, or if the problem is an easy one for the integrals. The blocks of a module become
// problems of the kind `submodules`.
std::optional<Reduction> reduce_subobjects(const Problem& problem, Subobjects which, const Kind& submodules);

}  // namespace topzeta::engine
