// Sentences that restate the convention of the format: what is not stated is zero. Only the words listed here
// may occur in one, so that "all other brackets are not zero" or "follow by cyclic permutation" is never
// dropped.
#include <array>

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/prose.hpp"

namespace topzeta::engine {
namespace {

enum class RemarkWord { foreign, filler, products, rest, zero, nonzero };

// Words that hold of brackets and commutators alone are foreign among other products.
RemarkWord remark_word(const Token& token, bool has_brackets) {
    const std::string word = lower_case(token.text);
    if (token.kind == Token::Kind::number) return word == "0" ? RemarkWord::zero : RemarkWord::foreign;
    if (token.is_any({"=", "-"})) return RemarkWord::filler;
    if (token.kind != Token::Kind::name) return RemarkWord::foreign;
    if (is_one_of(word, {"other", "others", "otherwise", "remaining", "rest", "else", "unspecified",
                         "unlisted", "omitted", "undefined", "unstated", "missing", "further"}))
        return RemarkWord::rest;
    if (is_one_of(word, {"zero", "vanish", "vanishes", "vanishing", "trivial", "null"}) ||
        (has_brackets && is_one_of(word, {"commute", "commuting", "antisymmetry", "anticommutativity"})))
        return RemarkWord::zero;
    if (is_one_of(word, {"non", "nonzero", "nontrivial", "nonvanishing"})) return RemarkWord::nonzero;
    if (is_one_of(word,
                  {"bracket", "brackets", "product", "products", "commutator", "commutators", "relations"}))
        return RemarkWord::products;
    if (is_one_of(word, {"all",        "and",        "any",   "are",         "assumed",  "basis",  "be",
                         "being",      "between",    "by",    "commutation", "elements", "equal",  "every",
                         "everything", "generators", "given", "is",          "lie",      "listed", "of",
                         "ones",       "only",       "pairs", "set",         "shown",    "taken",  "the",
                         "to",         "vectors",    "where", "while",       "with",     "follow", "from",
                         "or",         "up"}))
        return RemarkWord::filler;
    return RemarkWord::foreign;
}

// The end of the remark that starts at `begin`, or `begin` if there is none.
std::size_t end_of_remark(const Tokens& tokens, std::size_t begin, bool has_brackets) {
    constexpr std::size_t longest = 40;
    const auto word_at = [&](std::size_t i) {
        const bool is_rest = tokens[i].is("not") && tokens[i + 1].is_any({"listed", "shown", "given"});
        return is_rest ? RemarkWord::rest : remark_word(tokens[i], has_brackets);
    };
    std::array<bool, 6> seen{};
    const auto has = [&](RemarkWord word) { return seen[static_cast<std::size_t>(word)]; };
    const auto says_zero = [&] {
        return has(RemarkWord::rest) && has(RemarkWord::zero) && !has(RemarkWord::nonzero);
    };
    std::size_t end = begin;
    for (; end < begin + longest; ++end) {
        const bool goes_on = tokens[end].kind == Token::Kind::line_break && !says_zero() &&
                             word_at(end + 1) != RemarkWord::foreign;
        if (goes_on) continue;
        if (word_at(end) == RemarkWord::foreign) break;
        spend(100);
        seen[static_cast<std::size_t>(word_at(end))] = true;
    }
    if (end == begin || tokens[end - 1].is_any({"=", "-"})) return begin;
    const bool is_complete = tokens[end].ends_statement() || tokens[end].is_any({")", ">"});
    const bool introduces = has(RemarkWord::nonzero) && has(RemarkWord::products) && !has(RemarkWord::rest) &&
                            tokens[end - 1].kind == Token::Kind::name;
    if (introduces && tokens[end].is(":")) return end + 1;
    return (says_zero() && is_complete) || (introduces && (is_complete || tokens[end].is("["))) ? end : begin;
}

}  // namespace

void drop_remarks(Tokens& tokens) {
    const bool has_brackets = std::ranges::any_of(tokens, [](const Token& t) {
        return t.is_any({"[", "group"});
    });
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool may_start = tokens[i].kind == Token::Kind::name ||
                               (tokens[i].text == "0" && i > 0 && tokens[i - 1].ends_statement());
        std::size_t end = may_start ? end_of_remark(tokens, i, has_brackets) : i;
        if (end == i) continue;
        if (i > 0 && tokens[i - 1].is("(") && tokens[end].is(")")) {
            --i;
            ++end;
        }
        for (; i < end; ++i) tokens[i] = {Token::Kind::symbol, tokens[i].place, ";"};
        --i;
    }
}

}  // namespace topzeta::engine
