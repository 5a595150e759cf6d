// The subalgebras, ideals or submodules of an algebra (section 2; Grunewald, Segal and Smith 1988).
//
// The local zeta function is the sum of t^n over those of index q^n. For the rank d, the topological one is
// the limit of (1 - 1/q)^d times it (section 6.1). All of them are the subalgebras of an algebra with
// operators, and the routes are its sparse bases.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

const Kind& subobjects_kind(Subobjects which);

// Those of Rossmann to which section 9.3 appeals, for the rank d, without verdicts.
std::vector<Property> subobject_conjectures();

}  // namespace topzeta::engine
