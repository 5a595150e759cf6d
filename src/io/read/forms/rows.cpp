#include "io/read/forms/rows.hpp"

#include "base/control.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine::forms {
namespace {

bool is_break(const Token& token) { return token.kind == Token::Kind::line_break; }
int depth_change(const Token& token) { return int{token.opens()} - int{token.closes()}; }

Cell cell_of(TokenSpan tokens) {
    Cell cell;
    std::ranges::remove_copy_if(tokens, std::back_inserter(cell.tokens), is_break);
    if (!cell.tokens.empty()) cell.place = cell.tokens[0].place;
    return cell;
}

std::vector<Cell> cells_between_spaces(TokenSpan row, const Lines& lines) {
    const auto is_space = [&](const Token& token, int offset) {
        return plain_character(lines.at(token.place.line, token.place.column + offset)) == ' ';
    };
    const Tokens tokens = cell_of(row).tokens;
    std::vector<Cell> cells;
    int depth = 0;
    bool is_complete = false;
    for (const Token& token : tokens) {
        const bool is_apart = depth == 0 && is_space(token, -1);
        const bool is_operator = token.kind == Token::Kind::symbol && !token.opens() && !token.closes();
        const bool is_free =
            token.is("*") && (is_apart || cells.empty()) && (is_space(token, 1) || &token == &tokens.back());
        const bool is_sign = token.is_any({"+", "-"}) && !is_space(token, 1);
        if (is_apart && is_complete && is_sign && token.is("+"))
            refuse(token.place, "this may be one entry or two; write commas between the entries");
        if (cells.empty() || (is_apart && is_complete && (!is_operator || is_free || is_sign)))
            cells.push_back({token.place, {}});
        cells.back().tokens.push_back(token);
        is_complete = !is_operator || is_free;
        depth += depth_change(token);
    }
    return cells;
}

}  // namespace

TokenSpan take_group(TokenCursor& in) {
    const Token* const first = &in.next() + 1;
    for (int depth = 1; depth > 0; spend(1)) {
        if (in.at_end()) in.expected("a closing bracket");
        depth += depth_change(in.next());
    }
    return {first, &in.previous()};
}

std::size_t take_size(TokenCursor& in, const std::string& things) {
    const Token& token = in.expect(Token::Kind::number, "the number of " + things);
    const Integer size = Integer::parse(token.text).value();
    if (size < 1 || size > max_rank)
        refuse(token.place,
               "the number of " + things + " must lie between 1 and " + std::to_string(max_rank));
    return static_cast<std::size_t>(size.small());
}

std::vector<TokenSpan> split_at(TokenSpan tokens, std::string_view symbol) {
    spend(tokens.size());
    std::vector<TokenSpan> pieces;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += depth_change(tokens[i]);
        if (depth != 0 || !tokens[i].is(symbol)) continue;
        pieces.push_back(tokens.subspan(start, i - start));
        start = i + 1;
    }
    pieces.push_back(tokens.subspan(start));
    return pieces;
}

std::vector<TokenSpan> rows_of(TokenSpan tokens) {
    // Beside semicolons or after a comma, a line break may only wrap a row.
    std::vector<TokenSpan> rows;
    const std::vector<TokenSpan> pieces = split_at(tokens, ";");
    for (const TokenSpan piece : pieces) {
        std::size_t start = 0;
        int depth = 0;
        bool has_row = false;
        for (std::size_t i = 0; i <= piece.size(); ++i) {
            if (i < piece.size()) {
                depth += depth_change(piece[i]);
                if (depth != 0 || !is_break(piece[i])) continue;
                if (i > start && piece[i - 1].is(",") && i + 1 < piece.size())
                    refuse(piece[i - 1].place,
                           "the row may end here or go on; drop the comma, or write nested lists");
            }
            if (i > start) {
                if (has_row && pieces.size() > 1)
                    refuse(piece[start].place,
                           "this may be a new row or not; end every row with ';', or none");
                rows.push_back(piece.subspan(start, i - start));
                has_row = true;
            }
            start = i + 1;
        }
    }
    return rows;
}

std::vector<Cell> cells_between_commas(TokenSpan row) {
    const std::vector<TokenSpan> pieces = split_at(row, ",");
    std::vector<Cell> cells;
    for (const TokenSpan& piece : pieces) {
        Cell cell = cell_of(piece);
        if (!cell.tokens.empty()) {
            cells.push_back(std::move(cell));
        } else if (&piece != &pieces.back()) {
            refuse(piece.data()[piece.size()].place, "an entry is missing before this comma");
        }
    }
    return cells;
}

std::vector<Cell> cells_of(TokenSpan row, const Lines& lines) {
    return split_at(row, ",").size() > 1 ? cells_between_commas(row) : cells_between_spaces(row, lines);
}

bool is_blank(std::u32string_view line) {
    return std::ranges::all_of(line, [](char32_t c) { return plain_character(c) == ' '; });
}

void refuse_gap(Place below) {
    refuse(below, "after an empty line this may be another matrix; remove the line, or write nested lists");
}

}  // namespace topzeta::engine::forms
