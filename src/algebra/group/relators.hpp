// Relations in any arrangement, such as [x,y]z^-1 = 1 or z = x y x^-1 y^-1.
#pragma once

#include "algebra/group/presentation.hpp"

namespace topzeta::engine {

// Rearranges each relation so that its left side names the pair of generators, or the power, that it is
// about. Throws InputError for one that is about several pairs, since the others would be taken to commute.
void bring_to_polycyclic_form(Presentation& presentation);

// Two generators that share no left side.
std::optional<std::pair<std::size_t, std::size_t>> unstated_pair(const Presentation& presentation);

}  // namespace topzeta::engine
