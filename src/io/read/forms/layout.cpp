#include "io/read/forms/layout.hpp"

#include "base/control.hpp"
#include "io/read/forms/rows.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine::forms {
namespace {

using Sort = Token::Kind;

// The name after \begin or \end.
std::string_view environment_at(const TokenCursor& in, std::string_view command) {
    return is_command(in.peek(), {command}) && in.peek(1).is("{") ? std::string_view(in.peek(2).text) : "";
}

void skip_group(TokenCursor& in) {
    if (!in.peek().is("{")) in.expected("'{'");
    take_group(in);
}

void add_row(Grid& grid, std::vector<Cell> row, Place place) {
    require_at_most(grid.rows.size() + 1, max_rank, "rows", place);
    require_at_most(row.size(), max_rank, "columns", place);
    if (!grid.rows.empty() && row.size() != grid.columns()) {
        refuse(place, "this row has " + quantity(row.size(), "entry", "entries") + ", but the first has " +
                          std::to_string(grid.columns()));
    }
    grid.rows.push_back(std::move(row));
}

// Without brackets, the semicolons of "*;0" may part the entries, as they do in a spreadsheet.
void require_one_kind_of_row_end(const Grid& grid) {
    const auto line = [](const std::vector<Cell>& row) { return row[0].place.line; };
    const auto shared = std::ranges::adjacent_find(grid.rows, {}, line);
    if (shared != grid.rows.end() && line(grid.rows[0]) != line(grid.rows.back()))
        refuse(shared[1][0].place, "this may be a new row or a new entry; write commas between the entries");
}

// How many lists open one inside the other. Parentheses without a comma belong to an entry.
std::size_t list_depth(TokenCursor in) {
    if (!in.peek().opens()) return 0;
    TokenCursor inside = in;
    const bool is_round = inside.next().is("(");
    inside.skip_breaks();
    const std::size_t depth = list_depth(inside);
    return depth > 0 || !is_round || split_at(take_group(in), ",").size() > 1 ? depth + 1 : 0;
}

// "A =", "M_1 :=" or "A(x, y) =".
bool skip_label(TokenCursor& in) {
    TokenCursor ahead = in;
    if (is_command(ahead.peek(), {"mathbf", "mathsf", "mathrm", "mathcal"}) && ahead.peek(1).is("{")) {
        ahead.next();
        take_group(ahead);
    } else if (ahead.next().kind != Sort::name) {
        return false;
    }
    while (ahead.at(Sort::subscript)) ahead.next();
    if (ahead.peek().is("(")) take_group(ahead);
    ahead.accept("&");
    if (!ahead.accept("=") && !ahead.accept(":=")) return false;
    in = ahead;
    skip_typesetting(in);
    return true;
}

class LayoutParser {
public:
    LayoutParser(TokenCursor& in, const Lines& lines, const std::vector<std::string>& rings)
        : in_(in), lines_(lines), rings_(rings) {}

    Grids run() && {
        skip_typesetting(in_);
        if (in_.peek().is("spanned") && in_.peek(1).is("by")) in_.next();
        grids_.is_list = in_.accept("span") || in_.accept("by");
        sequence();
        return std::move(grids_);
    }

private:
    bool at_matrix(TokenCursor in) const {
        skip_typesetting(in);
        skip_label(in);
        if (at_latex_matrix(in) || at_matrix_call(in)) return true;
        return list_depth(in) > 1 || wraps_matrix(in);
    }

    static bool wraps_matrix(TokenCursor in) {
        while (in.peek().opens()) {
            in.next();
            skip_typesetting(in);
        }
        return at_latex_matrix(in) || at_matrix_call(in);
    }

    // Matrices that merely stand side by side may be a product.
    void sequence() {
        for (bool goes_on = true; goes_on;) {
            const bool is_typeset = item();
            TokenCursor ahead = in_;
            bool is_separated = !is_typeset && ahead.at(Sort::line_break);
            for (skip_typesetting(ahead); ahead.accept(",") || ahead.accept(";") || ahead.accept("and");) {
                is_separated = true;
                skip_typesetting(ahead);
            }
            goes_on = at_matrix(ahead);
            if (!goes_on) return;
            if (TokenCursor label = ahead; !is_separated && !skip_label(label))
                refuse(ahead.peek().place,
                       "this may be a product or a list; put commas between the matrices");
            in_ = ahead;
        }
    }

    // Says whether the item is in LaTeX.
    bool item() {
        skip_typesetting(in_);
        skip_label(in_);
        const std::size_t depth = list_depth(in_);
        if (at_latex_matrix(in_)) {
            add(latex());
            return true;
        }
        if (at_matrix_call(in_)) {
            add(call());
        } else if (in_.peek().opens() && (depth > 2 || wraps_matrix(in_))) {
            return brackets();
        } else {
            add(depth == 2 ? nested_lists() : in_.peek().is("[") ? bracketed_rows() : bare_rows());
        }
        return false;
    }

    void add(Grid grid) {
        if (grid.rows.empty()) refuse(grid.place, "this matrix has no rows");
        require_at_most(grids_.list.size() + 1, max_variables, "matrices", grid.place);
        grids_.list.push_back(std::move(grid));
    }

    // Those of a list, or those that LaTeX draws around an array.
    bool brackets() {
        in_.next();
        skip_typesetting(in_);
        const bool is_typeset = at_latex_matrix(in_);
        grids_.is_list |= !is_typeset;
        sequence();
        in_.accept(",");
        skip_typesetting(in_);
        if (!in_.peek().closes()) in_.expected("a matrix or a closing bracket");
        in_.next();
        return is_typeset;
    }

    Grid latex() {
        Grid grid{in_.peek().place, {}};
        const std::string_view name = environment_at(in_, "begin");
        in_.next();
        skip_group(in_);
        if (name == "array") skip_group(in_);
        std::vector<Cell> row{{in_.peek().place, {}}};
        while (true) {
            const bool ends = environment_at(in_, "end") == name;
            if (!ends && (in_.at_end() || is_command(in_.peek(), {"begin", "end"})))
                in_.expected("an entry or \\end{" + std::string(name) + "}");
            const Token& token = in_.next();
            if (is_command(token, {"multicolumn"})) refuse(token.place, "write out each entry of this block");
            if (ends || is_command(token, {"\\", "cr"})) {
                const Place place = row[0].place;
                if (!ends || row.size() > 1 || !row[0].tokens.empty()) add_row(grid, std::move(row), place);
                if (ends) break;
                if (in_.peek().is("[")) skip_length();
                row = {{in_.peek().place, {}}};
            } else if (token.is("&")) {
                row.push_back({token.place, {}});
            } else if (token.kind != Sort::line_break && !is_command(token, {"hline", ",", ";", "!", " "})) {
                if (row.back().tokens.empty()) row.back().place = token.place;
                row.back().tokens.push_back(token);
            }
        }
        skip_group(in_);
        return grid;
    }

    // Of \\[2pt].
    void skip_length() {
        const Place place = in_.peek().place;
        const TokenSpan length = take_group(in_);
        if (length.empty() || !length.back().is_any({"pt", "em", "ex", "mm", "cm"}))
            refuse(place, "expected a length, as in \\\\[2pt]");
    }

    // matrix(R, 2, 3, [..]), in which all but the list is optional.
    Grid call() {
        const Place place = in_.next().place;
        in_.expect("(");
        in_.skip_breaks();
        if (in_.at(Sort::name)) {
            const Token& ring = in_.next();
            if (std::ranges::find(rings_, ring.text) == rings_.end()) {
                refuse(ring.place,
                       "expected QQ, ZZ, SR or a ring of polynomials that is declared before, but found " +
                           ring.description());
            }
            in_.expect(",");
        }
        std::vector<std::size_t> shape;
        for (in_.skip_breaks(); shape.size() < 2 && in_.at(Sort::number); in_.skip_breaks()) {
            shape.push_back(take_size(in_, "rows and columns"));
            in_.expect(",");
        }
        if (!in_.peek().opens()) in_.expected("the list of the entries");
        Grid grid = list_depth(in_) > 1 ? nested_lists() : flat_list(shape.empty() ? 1 : shape[0]);
        if ((!shape.empty() && shape[0] != grid.rows.size()) ||
            (shape.size() > 1 && shape[1] != grid.columns()))
            refuse(place, "the entries do not fill a matrix of the stated size");
        in_.skip_breaks();
        in_.expect(")");
        return grid;
    }

    Grid flat_list(std::size_t rows) {
        Grid grid{in_.peek().place, {}};
        const std::vector<Cell> cells = cells_between_commas(take_group(in_));
        if (cells.empty() || cells.size() % rows != 0)
            refuse(grid.place, "the entries do not fill a matrix of the stated size");
        const auto length = static_cast<std::ptrdiff_t>(cells.size() / rows);
        for (auto first = cells.begin(); first != cells.end(); first += length)
            add_row(grid, {first, first + length}, first->place);
        return grid;
    }

    // Commas stand between the rows and between the entries, or else nowhere, as NumPy prints.
    Grid nested_lists() {
        Grid grid{in_.next().place, {}};
        bool has_commas = false;
        std::optional<Place> spaced_row;
        for (in_.skip_breaks(); !in_.peek().closes(); in_.skip_breaks()) {
            if (!in_.peek().opens()) in_.expected("a row in brackets");
            const Place place = in_.peek().place;
            const TokenSpan row = take_group(in_);
            std::vector<Cell> cells = cells_of(row, lines_);
            if (cells.size() > 1 && split_at(row, ",").size() == 1) spaced_row = place;
            add_row(grid, std::move(cells), place);
            in_.skip_breaks();
            has_commas |= in_.accept(",");
        }
        in_.next();
        if (spaced_row && (has_commas || grid.rows.size() == 1))
            refuse(*spaced_row, "this may be one entry or several; write commas between them, or no spaces");
        return grid;
    }

    // [a b; c d], or a pair of brackets for each row, as Sage prints.
    Grid bracketed_rows() {
        Grid grid{in_.peek().place, {}};
        const TokenSpan first = take_group(in_);
        for (const TokenSpan row : rows_of(first)) add_row(grid, cells_of(row, lines_), row[0].place);
        if (grid.rows.size() != 1) return grid;
        for (TokenCursor ahead = in_; ahead.skip_breaks({","}) && list_depth(ahead) == 1; in_ = ahead) {
            const Place place = ahead.peek().place;
            require_no_gap(in_.previous().place, place);
            add_row(grid, cells_of(take_group(ahead), lines_), place);
        }
        if (grid.rows.size() == 1 && grid.columns() > 1)
            refuse(grid.place, "this may be a row or a column; write [[a, b]] or [[a], [b]]");
        return grid;
    }

    Grid bare_rows() {
        Grid grid{in_.peek().place, {}};
        const Token* const first = &in_.peek();
        while (!in_.at_end()) in_.next();
        bool has_filler = false;
        for (const TokenSpan row : rows_of({first, &in_.peek()})) {
            // The lexer drops a bullet that starts a line.
            if (lines_[row[0].place.line].substr(0, row[0].place.column).find(U'•') !=
                std::u32string_view::npos)
                refuse({row[0].place.line, 1}, "a bullet may stand for zero or for a variable; write 0 or *");
            if (!grid.rows.empty()) require_no_gap(grid.rows.back().back().place, row[0].place);
            add_row(grid, cells_of(row, lines_), row[0].place);
            has_filler |= std::ranges::any_of(grid.rows.back(), [](const Cell& cell) {
                return cell.tokens.size() == 1 && is_one_of(cell.tokens[0].text, {"0", "*"});
            });
        }
        if (!has_filler) {  // "a-b b-c" and "a b; b c" are edges to some
            refuse(
                grid.place,
                "expected a matrix in brackets, as in [[a, b], [0, a]], a graph, as in 'graph 1-2 2-3' or in "
                "graph6, or a hypergraph, as in 'hypergraph {1,2} {2,3}'");
        }
        require_one_kind_of_row_end(grid);
        return grid;
    }

    void require_no_gap(Place above, Place below) const {
        for (std::uint32_t line = above.line + 1; line < below.line; ++line) {
            if (is_blank(lines_[line])) refuse_gap(below);
        }
    }

    TokenCursor& in_;
    const Lines& lines_;
    const std::vector<std::string>& rings_;
    Grids grids_;
};

}  // namespace

void skip_typesetting(TokenCursor& in) {
    const auto is_display = [&](std::string_view command) {
        return is_one_of(environment_at(in, command), {"equation", "displaymath", "align", "gather", "math"});
    };
    for (;; spend(1)) {
        if (is_display("begin") || is_display("end") || is_command(in.peek(), {"label"})) {
            in.next();
            skip_group(in);
        } else if (in.at(Sort::line_break) || in.peek().is("$") ||
                   is_command(in.peek(),
                              {"[",    "]",     "(",   ")",    "{",    "}",   "langle",       "rangle",
                               "left", "right", "big", "bigl", "bigr", "Big", "Bigl",         "Bigr",
                               "quad", "qquad", ",",   ";",    "!",    " ",   "displaystyle", "nonumber"})) {
            in.next();
        } else {
            return;
        }
    }
}

bool at_latex_matrix(const TokenCursor& in) {
    return is_one_of(environment_at(in, "begin"), {"matrix", "pmatrix", "bmatrix", "Bmatrix", "smallmatrix",
                                                   "psmallmatrix", "bsmallmatrix", "array"});
}

bool at_matrix_call(const TokenCursor& in) {
    return in.peek().is_any({"matrix", "Matrix"}) && in.peek(1).is("(");
}

Grids parse_grids(TokenCursor& in, const Lines& lines, const std::vector<std::string>& rings) {
    return LayoutParser(in, lines, rings).run();
}

std::optional<Grid> pattern_grid(const Lines& lines) {
    const auto code = [&](std::uint32_t line) { return lines[line].substr(0, lines[line].find('#')); };
    bool has_star = false;
    for (std::uint32_t line = 1; line <= lines.size(); ++line) {
        for (const char32_t c : code(line)) {
            if (!is_star(c) && c != '0' && c != ';' && plain_character(c) != ' ') return std::nullopt;
            has_star |= is_star(c);
        }
    }
    if (!has_star) return std::nullopt;
    Grid grid{{1, 1}, {}};
    bool after_gap = false;
    for (std::uint32_t line = 1; line <= lines.size(); ++line) {
        after_gap |= !grid.rows.empty() && is_blank(lines[line]);
        const std::u32string_view text = code(line);
        std::vector<Cell> row;
        std::size_t words = 0;
        for (std::uint32_t column = 1; column <= text.size() + 1; ++column) {
            const char32_t c = column <= text.size() ? plain_character(text[column - 1]) : U';';
            const Place place{line, column};
            if (c == '*' || c == '0') {
                require_at_most(row.size() + 1, max_rank, "columns", place);
                if (row.empty() || row.back().place.column + 1 < column) ++words;
                row.push_back({place, {{c == '*' ? Sort::symbol : Sort::number, place, to_utf8(c)}}});
            } else if (c == ';' && !row.empty()) {
                const Place start = row[0].place;
                if (after_gap) refuse_gap(start);
                if (words > 1 && words < row.size())
                    refuse(start, "this may be one row or several; end each row with ';' or a line break");
                add_row(grid, std::exchange(row, {}), start);
                words = 0;
            }
        }
    }
    require_one_kind_of_row_end(grid);
    return grid;
}

}  // namespace topzeta::engine::forms
