// The bases of a nilpotent Lie ring on which its representations and classes are computed.
#pragma once

#include "zeta/search/problem.hpp"

namespace topzeta::engine {

// The basis elements that occur in some product.
std::vector<std::size_t> derived_elements(const Algebra& ring);

// Sparse bases in which those elements span the derived algebra. With `keep_basis` there is one, as near to
// the given basis as that allows.
BasisSource unipotent_bases(const Problem& problem, bool keep_basis);

}  // namespace topzeta::engine
