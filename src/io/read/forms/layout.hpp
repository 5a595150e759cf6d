// Where the rows and the entries of a matrix are, in each of the ways to write one.
#pragma once

#include <optional>

#include "io/read/forms/reading.hpp"

namespace topzeta::engine::forms {

struct Cell {
    Place place;
    Tokens tokens;  // with their markup and without an end; none for a blank entry of LaTeX
};

// A rectangle with at least one row, within the limits.
struct Grid {
    Place place;
    std::vector<std::vector<Cell>> rows;

    std::size_t columns() const { return rows[0].size(); }
};

struct Grids {
    std::vector<Grid> list;
    bool is_list = false;  // even if of one matrix
};

// Skips what only typesets a formula, such as $ and \left, and line breaks.
void skip_typesetting(TokenCursor& in);

bool at_latex_matrix(const TokenCursor& in);
bool at_matrix_call(const TokenCursor& in);

// One matrix or several, each perhaps with a label. `rings` are the names that a call may give as its ring.
Grids parse_grids(TokenCursor& in, const Lines& lines, const std::vector<std::string>& rings);

// A text of nothing but * and 0, whose rows need no spaces.
std::optional<Grid> pattern_grid(const Lines& lines);

}  // namespace topzeta::engine::forms
