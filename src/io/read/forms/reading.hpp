// What the readers of matrices and of graphs share.
#pragma once

#include "algebra/catalog/catalog.hpp"
#include "algebra/polynomial_matrix.hpp"
#include "io/read/token.hpp"

namespace topzeta::engine::forms {

// All 20 by 20 matrices, or the complete graph on 28 vertices. Rows and columns are limited by max_rank.
inline constexpr std::size_t max_variables = 400;

struct Reading {
    PolynomialMatrix matrix;
    std::string description;  // completes "read as .."
};

// "1 edge", "2 edges"
inline std::string quantity(std::size_t count, const std::string& one, const std::string& many) {
    return std::to_string(count) + ' ' + (count == 1 ? one : many);
}

inline void require_at_most(std::size_t count, std::size_t limit, const std::string& things, Place place) {
    if (count > limit) refuse(place, "the " + things + " exceed the limit of " + std::to_string(limit));
}

inline bool is_command(const Token& token, std::initializer_list<std::string_view> names) {
    return token.kind == Token::Kind::command && is_one_of(token.text, names);
}

// The characters behind the tokens: in a matrix, spaces and the exact shape of a star have a meaning.
class Lines {
public:
    explicit Lines(std::u32string_view text) {
        for (std::size_t start = 0; start <= text.size();) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            lines_.push_back(text.substr(start, end - start));
            start = end + 1;
        }
    }

    std::uint32_t size() const { return static_cast<std::uint32_t>(lines_.size()); }
    std::u32string_view operator[](std::uint32_t line) const { return lines_[line - 1]; }

    // A space outside the line.
    char32_t at(std::uint32_t line, std::size_t column) const {
        return column >= 1 && column <= (*this)[line].size() ? (*this)[line][column - 1] : U' ';
    }

private:
    std::vector<std::u32string_view> lines_;
};

}  // namespace topzeta::engine::forms
