// Tokens, the steps that make them, and the cursor with which every parser walks over them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace topzeta::engine {

struct Place {
    std::uint32_t line = 0;
    std::uint32_t column = 0;  // in characters
};

[[noreturn]] void refuse(Place place, const std::string& cause);

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

struct Token {
    // Commands (\frac) and subscripts (_{10}) do not survive without_markup().
    enum class Kind : std::uint8_t {
        number,
        decimal,
        name,
        string,
        symbol,
        line_break,
        end,
        command,
        subscript
    };

    Kind kind = Kind::end;
    Place place;
    std::string text;
    bool is_spaced = false;  // whether white space precedes it

    // Whether this is the given symbol or name.
    bool is(std::string_view word) const {
        return (kind == Kind::symbol || kind == Kind::name) && text == word;
    }
    bool is_any(std::initializer_list<std::string_view> words) const {
        return (kind == Kind::symbol || kind == Kind::name) && is_one_of(text, words);
    }
    bool opens() const { return is_any({"(", "[", "{"}); }
    bool closes() const { return is_any({")", "]", "}"}); }
    bool ends_statement() const {
        return kind == Kind::line_break || kind == Kind::end || is_any({",", ";", "."});
    }
    std::string description() const;  // for a message
};

// A list of tokens always ends with one of kind `end`.
using Tokens = std::vector<Token>;

// In a subscript, this sign starts an accent, as in "^bar".
inline constexpr char accent_mark = '^';

bool is_greek_letter(std::string_view name);

// The letters with which a name starts, less its accents: x for x12, x_i and xbar1.
std::string_view stem_of(std::string_view name);

// Skips comments and spaces. Brackets are balanced, and nested at most max_nesting deep.
Tokens tokenize(std::u32string_view text);

// Rewrites LaTeX as plain tokens, joins subscripts to names, and drops the line breaks that end nothing.
// Braces become parentheses unless they are to be kept.
Tokens without_markup(const Tokens& tokens, bool keep_braces);

void drop_idle_breaks(Tokens& tokens, bool typeset);

class TokenCursor {
public:
    explicit TokenCursor(std::span<const Token> tokens) : tokens_(tokens) {}

    const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
    }
    const Token& previous(std::size_t back = 1) const { return tokens_[position_ - back]; }
    bool at(Token::Kind kind) const { return peek().kind == kind; }
    bool at_end() const { return at(Token::Kind::end); }

    const Token& next();
    bool accept(std::string_view word);
    const Token& expect(std::string_view word);
    const Token& expect(Token::Kind kind, const std::string& what);

    // Skips line breaks and the given symbols, and says whether there were any.
    bool skip_breaks(std::initializer_list<std::string_view> symbols = {});

    [[noreturn]] void expected(const std::string& what) const;

private:
    std::span<const Token> tokens_;
    std::size_t position_ = 0;
};

}  // namespace topzeta::engine
