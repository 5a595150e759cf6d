// The text before a colon: "L_{5,6}:", "Example 3:", "e1, .., e4:", "span{x,y,z}:", "of dimension 4:". It may
// hold one name, numbers, and the words listed here. Anything else could change the subject, and is refused.
#include <charconv>

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/prose.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

using TokenSpan = std::span<const Token>;

bool is_dimension_word(const Token& token) {
    return token.kind == Token::Kind::name && is_one_of(lower_case(token.text), {"dim", "dimension", "rank"});
}

// The number that follows is no dimension.
bool is_counted_word(std::string_view word) {
    return is_one_of(word, {"example", "case", "table", "definition", "theorem", "lemma", "proposition", "no",
                            "number", "type", "class", "step", "problem", "exercise", "item"});
}

bool is_idle_word(std::string_view word) {
    return is_one_of(word, {"a",
                            "an",
                            "the",
                            "our",
                            "my",
                            "of",
                            "with",
                            "is",
                            "are",
                            "by",
                            "given",
                            "defined",
                            "lie",
                            "algebra",
                            "ring",
                            "group",
                            "nilpotent",
                            "solvable",
                            "filiform",
                            "real",
                            "complex",
                            "rational",
                            "bracket",
                            "brackets",
                            "product",
                            "products",
                            "relation",
                            "relations",
                            "commutators",
                            "commutation",
                            "multiplication",
                            "presentation",
                            "structure",
                            "equations",
                            "input",
                            "name"});
}

// These would change how a bracket or a product is read.
bool is_loaded_word(std::string_view word) {
    return is_one_of(word, {"leibniz", "jordan", "symmetric", "commutative", "anticommutative",
                            "antisymmetric", "skew", "super", "superalgebra", "unital", "graded", "mod",
                            "modulo", "over", "char", "characteristic", "cyclic", "not"});
}

std::size_t leading_number(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
    std::size_t number = 0;
    std::from_chars(text.data(), text.data() + std::min<std::size_t>(text.size(), 6), number);
    return number;
}

// The two indices of L_{4,2}, which cannot be mistaken for an element.
bool has_two_indices(const Token& token) {
    const std::size_t bar = token.text.find('_');
    return token.kind == Token::Kind::name && bar != std::string::npos && bar > 1 &&
           token.text[bar - 1] <= '9' && token.text[bar + 1] <= '9';
}

// The names of "x, y, z", "span(x, y, z)" or "L = span<x, y, z>".
std::optional<TokenSpan> listed_basis(TokenSpan words) {
    if (words.size() > 2 && words[1].is("=")) words = words.subspan(2);
    const bool has_span =
        !words.empty() && words[0].kind == Token::Kind::name &&
        is_one_of(lower_case(stem_of(words[0].text)), {"span", "lin", "basis", "generators"});
    if (has_span) words = words.subspan(1);
    if (words.size() > 2 && words[0].is_any({"(", "<"}) && words.back().is_any({")", ">"}))
        words = words.subspan(1, words.size() - 2);
    if (words.size() % 2 == 0 || (words.size() < 3 && !has_span)) return std::nullopt;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool fits = i % 2 == 1 ? words[i].is(",")
                                     : words[i].kind == Token::Kind::name || words[i].is_any({"...", ".."});
        if (!fits) return std::nullopt;
    }
    return words;
}

class HeadingRemover {
public:
    explicit HeadingRemover(const Tokens& tokens) : tokens_(tokens), depths_(depths_of(tokens)) {}

    Heading run(Tokens& result) && {
        bool in_presentation = false;
        for (std::size_t i = 0; i < tokens_.size();) {
            const bool at_start = i == 0 || tokens_[i - 1].ends_statement() || tokens_[i - 1].is(":");
            if (at_start && depths_[i] == 0 && !in_presentation) {
                if (const std::size_t end = take_start(i); end != i) {
                    i = end;
                    continue;
                }
            }
            const Token& token = tokens_[i++];
            if (token.is_any({"<", ">"})) in_presentation = token.is("<");
            if (token.is("=") || token.is(">")) has_relation_ = true;
            if (!out_.empty() || !token.ends_statement() || token.kind == Token::Kind::end)
                out_.push_back(token);
        }
        result = std::move(out_);
        return std::move(heading_);
    }

private:
    static constexpr std::size_t longest_heading = 4 * max_rank;

    TokenSpan between(std::size_t begin, std::size_t end) const {
        return TokenSpan(tokens_).subspan(begin, end - begin);
    }

    void emit_statement(const char* keyword, TokenSpan arguments) {
        out_.push_back({Token::Kind::name, arguments[0].place, keyword});
        out_.insert(out_.end(), arguments.begin(), arguments.end());
        out_.push_back({Token::Kind::symbol, arguments.back().place, ";"});
    }

    // Takes what precedes the statement at `begin`, and returns where it ends.
    std::size_t take_start(std::size_t begin) {
        const Token& first = tokens_[begin];
        if (first.ends_statement()) return begin;
        if (const std::size_t end = take_dimension(begin); end != begin) return end;
        if (first.is_any({"Basis", "Generators", "generators"}) && tokens_[begin + 1].is(":") &&
            tokens_[begin + 2].kind == Token::Kind::name && tokens_[begin + 3].is(",")) {
            out_.push_back({Token::Kind::name, first.place, "basis"});
            return begin + 2;
        }
        if (is_keyword(first.text) || (!out_.empty() && tokens_[begin - 1].is(",") && !has_relation_))
            return begin;
        std::size_t idle = begin;  // the head of a table
        while (tokens_[idle].text.size() > 2 && is_idle_word(lower_case(tokens_[idle].text))) ++idle;
        if (idle > begin && out_.empty() && tokens_[idle].kind == Token::Kind::line_break) return idle;
        const std::size_t sign = next_sign(begin);
        if (tokens_[sign].is(":")) {
            take_heading(between(begin, sign));
            return sign + 1;
        }
        if (first.kind != Token::Kind::name) return begin;
        if (const std::size_t end = take_span(begin); end != begin) return end;
        if (has_two_indices(first) &&
            (tokens_[begin + 1].is("[") || tokens_[begin + 1].kind == Token::Kind::line_break)) {
            take_heading(between(begin, begin + 1));
            return begin + 1;
        }
        return take_defined_name(begin);
    }

    // The colon of a heading, or else the first token that none has. A heading may be cut by the breaks
    // around $..$.
    std::size_t next_sign(std::size_t i) const {
        for (const std::size_t begin = i; i < begin + longest_heading; ++i) {
            spend(4);
            const Token& token = tokens_[i];
            const Token& next = tokens_[std::min(i + 1, tokens_.size() - 1)];
            const bool is_span = lower_case(next.text).starts_with("span");
            const bool ends_line =
                token.kind == Token::Kind::line_break && next.place.line != token.place.line;
            if (token.kind == Token::Kind::end || ends_line || token.is_any({":", "[", ";", "|", ":="}) ||
                (token.is("=") && !is_span && !(i > 0 && is_dimension_word(tokens_[i - 1]))) ||
                (token.is("<") && (i == begin || !lower_case(tokens_[i - 1].text).starts_with("span"))))
                break;
        }
        return std::min(i, tokens_.size() - 1);
    }

    // "dimension 4", "dim L = 4", "Rank: 4".
    std::size_t take_dimension(std::size_t begin) {
        if (!is_dimension_word(tokens_[begin]) || tokens_[begin].is("rank")) return begin;
        TokenCursor in(TokenSpan(tokens_).subspan(begin + 1));
        const bool is_enclosed = in.accept("(");
        if (in.at(Token::Kind::name)) in.next();
        if (is_enclosed && !in.accept(")")) return begin;
        if (!in.accept("=")) in.accept(":");
        if (!in.at(Token::Kind::number) || !(in.peek(1).ends_statement() || in.peek(1).is(":"))) return begin;
        emit_statement("rank", {&in.peek(), 1});
        return static_cast<std::size_t>(&in.peek() - tokens_.data()) +
               (in.peek(1).is_any({":", ","}) ? 2 : 1);
    }

    // "L = span(x, y, z)", with no colon.
    std::size_t take_span(std::size_t begin) {
        const std::size_t word = tokens_[begin + 1].is("=") ? begin + 2 : begin;
        if (!lower_case(tokens_[word].text).starts_with("span")) return begin;
        std::size_t end = word;
        while (tokens_[end].kind != Token::Kind::end && !tokens_[end].is_any({")", ">"})) ++end;
        if (tokens_[end].kind == Token::Kind::end || !listed_basis(between(begin, end + 1))) return begin;
        take_heading(between(begin, end + 1));
        return end + (tokens_[end + 1].is_any({",", "with"}) ? 2 : 1);
    }

    bool is_tuple(std::size_t open) const {
        std::size_t i = open + 1;
        while (tokens_[open].is("(") && i + 1 < tokens_.size() && depths_[i] > 0 && !tokens_[i].is(",")) ++i;
        return tokens_[open].is("(") && (depths_[i] > 0 || tokens_[open + 1].text == "0");
    }

    // The name in "L = <..>" or "g = (0,0,12)". It cannot matter, since what follows is complete.
    std::size_t take_defined_name(std::size_t begin) {
        std::size_t sign = begin;
        while (sign < begin + longest_heading && !tokens_[sign].is_any({"=", ":=", "[", ";", "<"}) &&
               tokens_[sign].kind != Token::Kind::line_break && tokens_[sign].kind != Token::Kind::end)
            ++sign;
        if (!tokens_[sign].is_any({"=", ":="})) return begin;
        const std::size_t start = sign + (tokens_[sign + 1].kind == Token::Kind::line_break ? 2 : 1);
        const TokenCursor in(TokenSpan(tokens_).subspan(start));
        const std::size_t zero = in.peek().is("(") ? 1 : 0;
        const bool starts_with_zeros =
            in.peek(zero).text == "0" && ((in.peek(zero + 1).is(",") && in.peek(zero + 2).text == "0") ||
                                          (zero == 1 && in.peek(2).is_any({",", "^"})));
        const bool defines =
            in.peek().is("<") || (in.peek().is("group") && in.peek(1).is("<")) || starts_with_zeros ||
            (out_.empty() && is_tuple(start) && is_salamon_tuple(TokenSpan(tokens_).subspan(start)));
        if (!defines) return begin;
        if (has_relation_ || has_defined_name_) refuse_second_algebra(tokens_[begin].place);
        has_defined_name_ = true;
        return start;
    }

    void take_heading(TokenSpan span) {
        Tokens words;
        std::ranges::copy_if(span, std::back_inserter(words),
                             [](const Token& t) { return t.kind != Token::Kind::line_break; });
        const auto is_idle = [](const Token& t) {
            return t.text.size() > 1 && is_idle_word(lower_case(t.text));
        };
        if (std::ranges::all_of(words, is_idle)) return;
        if (has_relation_ || has_label_) refuse_second_algebra(words[0].place);
        if (const auto names = listed_basis(words)) return emit_statement("basis", *names);
        heading_.place = words[0].place;
        for (std::size_t i = 0; i < words.size();) i = take_word(words, i);
    }

    // Returns the position of the next word.
    std::size_t take_word(const Tokens& words, std::size_t i) {
        const Token& token = words[i];
        const std::string word = lower_case(token.text);
        const auto is_number = [&](std::size_t k) {
            return k < words.size() &&
                   (words[k].kind == Token::Kind::number || words[k].kind == Token::Kind::decimal);
        };
        const auto is_word = [&](std::size_t k, std::string_view text) {
            return k < words.size() && lower_case(words[k].text) == text;
        };
        const std::size_t after =
            is_word(i + 1, "-") || is_word(i + 1, "=") || is_word(i + 1, ".") ? i + 2 : i + 1;
        if (is_dimension_word(token) && is_number(after)) return state_dimension(words[after], after + 1);
        if (is_number(i) && (is_word(after, "dimensional") || is_word(after, "dim") || is_word(after, "d")))
            return state_dimension(token, after + 1);
        if (is_counted_word(word)) return is_number(after) ? after + 1 : i + 1;
        if (is_number(i) && is_word(after, "step")) return after + 1;
        if (token.is_any({"(", ")", ",", "-", "^", ".", "/", ";"}) ||
            (word.size() > 1 && is_idle_word(word)) ||
            (word == "a" && words.size() > i + 1 && words[i + 1].kind == Token::Kind::name))
            return i + 1;
        if (is_number(i)) {
            if (heading_.dimension == 0 || words[i - (i > 0 ? 1 : 0)].is("^") ||
                (i > 1 && words[i - 2].is("^")))
                suggest_dimension(token.text);
            return i + 1;
        }
        if (has_label_ && token.kind == Token::Kind::name && (word.size() == 1 || is_greek_letter(word)) &&
            words[i - 1].is_any({"(", "^", ","})) {
            heading_.arguments.push_back(token.text);
            return i + 1;
        }
        if (is_loaded_word(word) || is_dimension_word(token) || word == "dimensional") {
            refuse(token.place,
                   "the word " + in_quotes(token.text) +
                       " before the colon may change the subject; delete the heading, and state the rank or "
                       "basis and each product");
        }
        if (token.kind != Token::Kind::name || has_label_) {
            if (heading_.doubt.empty()) heading_.doubt = token.text;
            return i + 1;
        }
        has_label_ = true;
        heading_.name = token.text;
        if (const std::size_t x = token.text.find('x', 1);
            x != std::string::npos && token.text[x + 1] >= 'A' && token.text[x + 1] <= 'Z')
            heading_.doubt = token.text;  // HxZ
        suggest_dimension(token.text);
        if (heading_.claim == Heading::Claim::suggests && has_two_indices(token) &&
            stem_of(token.text) == "L" && heading_.dimension <= 6)
            heading_.claim = Heading::Claim::is_de_graafs;
        return i + 1;
    }

    std::size_t state_dimension(const Token& number, std::size_t next) {
        heading_.dimension = leading_number(number.text);
        heading_.claim = Heading::Claim::states;
        return next;
    }

    // Lists number their algebras by dimension first, often with no comma: L42, N521.
    void suggest_dimension(std::string_view text) {
        if (heading_.claim == Heading::Claim::states) return;
        std::size_t number = leading_number(text);
        while (number > 20) number /= 10;
        heading_.dimension = std::max(heading_.dimension, number);
    }

    const Tokens& tokens_;
    std::vector<int> depths_;
    Tokens out_;
    Heading heading_;
    bool has_relation_ = false;
    bool has_label_ = false;
    bool has_defined_name_ = false;
};

}  // namespace

Heading take_headings(Tokens& tokens) {
    const Tokens original = std::move(tokens);
    return HeadingRemover(original).run(tokens);
}

}  // namespace topzeta::engine
