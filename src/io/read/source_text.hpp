// From bytes to characters: encodings, line ends, and the many ways to print one sign.
#pragma once

#include <string>
#include <string_view>

namespace topzeta::engine {

// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with a line feed. A byte
// that is not UTF-8 becomes U+FFFD, which is harmless in a comment and an error elsewhere.
std::u32string decode(std::string_view bytes);

// The characters of UTF-8 as they stand, with U+FFFD for what is malformed.
std::u32string decode_utf8(std::string_view bytes);

// The ASCII character that c is a typographic variant of, or c itself.
char32_t plain_character(char32_t c);

// The digit or sign that c shows lowered or raised; 0 if it is no such character.
char subscript_character(char32_t c);
char superscript_character(char32_t c);

// The LaTeX command that prints c, so that pasted text and its source take one path; or nothing.
std::string latex_command(char32_t c);

// The letter and the accent of ȳ: y and "bar". A combining accent has the letter 0, any other character
// neither.
std::pair<char, std::string_view> accented_letter(char32_t c);

std::string to_utf8(char32_t c);

}  // namespace topzeta::engine
