// All kinds, by the names under which job folders store them.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

// Null if there is none of that name.
const Kind* find_kind(std::string_view name);

}  // namespace topzeta::engine
