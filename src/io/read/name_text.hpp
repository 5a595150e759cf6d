// Tells the name of an algebra, which goes to the catalogue, from its definition.
#pragma once

#include <optional>
#include <string>

namespace topzeta::engine {

// The text without comments, outer spaces and typographic variants, if it is one line that neither starts
// like a definition nor has a sign of one.
std::optional<std::string> mere_name(std::u32string_view text);

}  // namespace topzeta::engine
