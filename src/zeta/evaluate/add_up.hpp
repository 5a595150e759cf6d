// Stage II in one call, for pieces that are all at hand (section 8.3).
#pragma once

#include "poly/rational_function.hpp"
#include "zeta/integral/piece.hpp"

namespace topzeta::engine {

RationalFunction add_up(std::span<const TopologicalPiece> pieces, std::size_t variables);

}  // namespace topzeta::engine
