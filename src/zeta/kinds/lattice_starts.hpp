// The starts of lattices.hpp as routes: their names, which of them race, and what `explain` says of them.
#pragma once

#include "zeta/kinds/lattices.hpp"
#include "zeta/search/kind.hpp"

namespace topzeta::engine {

// The best guess first.
std::vector<Route> routes_by_start(const Basis& basis, bool local);

LatticeStart start_of(const Route& route);

std::string description_of(const LatticeStart& start);

}  // namespace topzeta::engine
