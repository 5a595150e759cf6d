// Cutting a run of tokens into rows, and a row into entries.
#pragma once

#include "io/read/forms/layout.hpp"

namespace topzeta::engine::forms {

using TokenSpan = std::span<const Token>;

// Takes the brackets that open here, and returns what is between them.
TokenSpan take_group(TokenCursor& in);

// Takes a number from 1 to max_rank.
std::size_t take_size(TokenCursor& in, const std::string& things);

// The pieces between the occurrences of the symbol outside brackets.
std::vector<TokenSpan> split_at(TokenSpan tokens, std::string_view symbol);

// A row ends at a semicolon or a line break. None is empty.
std::vector<TokenSpan> rows_of(TokenSpan tokens);

std::vector<Cell> cells_between_commas(TokenSpan row);

// Without commas, spaces part the entries: "a -b" is two of them, and "a - b" is one.
std::vector<Cell> cells_of(TokenSpan row, const Lines& lines);

// Not a dot or a cross, which the lexer also turns into *.
inline bool is_star(char32_t c) { return c == '*' || c == U'\u2217' || c == U'\uFF0A'; }

bool is_blank(std::u32string_view line);
[[noreturn]] void refuse_gap(Place below);

}  // namespace topzeta::engine::forms
