// Text from the input, made fit for a message: it can neither break the encoding nor steer a terminal.
#pragma once

#include <string>
#include <string_view>

namespace topzeta::engine {

// Whether c moves the cursor, ends a line or changes the direction of writing.
bool is_control_character(char32_t c);

// The encoding of c, or of U+FFFD if c is half of a surrogate pair.
std::string valid_utf8(char32_t c);

// Line feeds stay, tabs become spaces, and other control characters and malformed bytes become U+FFFD.
std::string printable(std::string_view bytes);

// Two lines: that of the input, cut to the width of a terminal, and a caret under the column. Both count
// from 1. Empty if the input has no such line.
std::string source_excerpt(std::string_view input, std::size_t line, std::size_t column);

}  // namespace topzeta::engine
