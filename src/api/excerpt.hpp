// How much of a derivation the program and the public interface show.
#pragma once

#include "zeta/audit/derivation.hpp"

namespace topzeta::engine {

inline constexpr unsigned deepest_excerpt = 1000;

// From the node, such as "1.3". Without a depth, as much as text or a page can hold. Throws InputError.
Excerpt choose_excerpt(std::string_view node, std::optional<unsigned> depth, bool is_page, bool local);

}  // namespace topzeta::engine
