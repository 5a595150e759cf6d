// Numbers in parentheses that label relations. Where one may also be a coefficient, it is refused.
#include <map>

#include "base/suggestion.hpp"
#include "io/read/prose.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {
namespace {

struct EquationLabel {
    std::size_t begin = 0, end = 0;  // with the parentheses
    std::string text;

    bool is_number() const { return text[0] >= '0' && text[0] <= '9'; }
    bool is_letter() const { return !is_number() && text != "*"; }
    bool is_integer() const { return text.find_first_not_of("0123456789") == std::string::npos; }
};

// (7), (2.3), (2-3), (4a), (iii), (b), (*).
std::optional<EquationLabel> label_at(const Tokens& tokens, std::size_t begin) {
    if (!tokens[begin].is("(")) return std::nullopt;
    std::size_t i = begin + 1;
    std::string text;
    const bool is_number = tokens[i].kind == Token::Kind::number || tokens[i].kind == Token::Kind::decimal;
    if (is_number) text = tokens[i++].text;
    if (is_number && tokens[i].is("-") && tokens[i + 1].kind == Token::Kind::number) {
        text += '-' + tokens[i + 1].text;
        i += 2;
    }
    const std::string& word = tokens[i].text;
    const bool is_roman = !is_number && word.find_first_not_of("ivxIVX") == std::string::npos;
    if ((tokens[i].kind == Token::Kind::name && (word.size() == 1 || is_roman)) ||
        (!is_number && tokens[i].is("*")))
        text += tokens[i++].text;
    if (text.empty() || text.starts_with("0.") || !tokens[i].is(")")) return std::nullopt;
    return EquationLabel{begin, i + 1, text};
}

// Whether the labels count: (1), or (4) (5) (6), or (a) (b). Coefficients do not.
bool count_up(const std::vector<EquationLabel>& labels) {
    if (labels.size() == 1) return is_one_of(labels[0].text, {"1", "*", "i", "a"});
    for (std::size_t i = 1; i < labels.size(); ++i) {
        const EquationLabel& a = labels[i - 1];
        const EquationLabel& b = labels[i];
        if (a.text == b.text) return false;
        if (a.is_integer() && b.is_integer() &&
            Integer::parse(a.text).value_or(0) + 1 != Integer::parse(b.text))
            return false;
    }
    return true;
}

[[noreturn]] void refuse_label(const Tokens& tokens, const EquationLabel& label) {
    refuse(tokens[label.begin].place, in_quotes('(' + label.text + ')') +
                                          " may be an equation number or a coefficient; delete the label, or "
                                          "write the coefficient with *");
}

}  // namespace

std::vector<int> depths_of(std::span<const Token> tokens) {
    std::vector<int> depths;
    depths.reserve(tokens.size());
    int depth = 0;
    for (const Token& token : tokens) {
        depth -= int{token.closes()};
        depths.push_back(depth);
        depth += int{token.opens()};
    }
    return depths;
}

void drop_equation_numbers(Tokens& tokens) {
    const auto has = [&](std::string_view word) {
        return std::ranges::any_of(tokens, [&](const Token& token) { return token.is(word); });
    };
    if (has("variables")) return;
    const bool has_equation = has("=");
    const auto first = std::ranges::find_if(tokens, [](const Token& token) { return token.is("["); });
    if (has_equation && first != tokens.end() && first != tokens.begin() && first->is_spaced &&
        first[-1].text == "1" && (first == tokens.begin() + 1 || first[-2].ends_statement()))
        refuse(first[-1].place, "this may be an equation number or a coefficient; delete such labels");
    // The letter in (2a) or (a) may be a name of the input.
    std::map<std::string_view, std::size_t> occurrences;
    for (const Token& token : tokens) ++occurrences[token.text];
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (const auto label = label_at(tokens, i)) --occurrences[tokens[label->end - 2].text];
    }
    const auto may_be_term = [&](const EquationLabel& label) {
        const Token& last = tokens[label.end - 2];
        const bool follows_coefficient =
            label.begin > 0 &&
            (tokens[label.begin - 1].kind == Token::Kind::number || tokens[label.begin - 1].is(")"));
        return last.kind == Token::Kind::name && (occurrences[last.text] > 0 || follows_coefficient);
    };
    const std::vector<int> depths = depths_of(tokens);
    std::vector<EquationLabel> dropped;
    std::vector<EquationLabel> leading;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const auto label = depths[i] == 0 ? label_at(tokens, i) : std::nullopt;
        if (!label) continue;
        const Token& after = tokens[label->end];
        if (i == 0 || tokens[i - 1].ends_statement() || tokens[i - 1].is_any({":", "|"})) {
            const bool starts_relation = after.is_any({"[", "-"}) || after.kind == Token::Kind::name ||
                                         after.kind == Token::Kind::number ||
                                         after.kind == Token::Kind::line_break;
            if (!has_equation) continue;  // (0) is a tuple
            if (after.ends_statement() && !label->is_letter()) {
                dropped.push_back(*label);
            } else if (starts_relation && !may_be_term(*label)) {
                leading.push_back(*label);
            }
            continue;
        }
        const Token& before = tokens[i - 1];
        const bool follows_value = (before.kind == Token::Kind::name && !is_keyword(before.text)) ||
                                   before.kind == Token::Kind::number || before.closes() || before.is(">");
        const bool is_in_heading = after.is_any({":", "=", ":="}) && before.kind == Token::Kind::name;
        const bool is_counter =
            !label->is_letter() || (label->text != "x" && label->text != "v" &&
                                    label->text.find_first_not_of("abcivx") == std::string::npos);
        if (!follows_value || is_in_heading || !is_counter || may_be_term(*label)) continue;
        if (tokens[i].is_spaced && (after.ends_statement() || after.is("["))) {
            dropped.push_back(*label);
        } else if (before.kind == Token::Kind::name) {
            refuse_label(tokens, *label);
        }
    }
    if (!leading.empty() && !count_up(leading)) {
        const auto number = std::ranges::find_if(leading, &EquationLabel::is_number);
        if (number != leading.end()) refuse_label(tokens, *number);
        leading.clear();
    }
    dropped.insert(dropped.end(), leading.begin(), leading.end());
    for (const EquationLabel& label : dropped) {
        for (std::size_t i = label.begin; i < label.end; ++i)
            tokens[i] = {Token::Kind::symbol, tokens[i].place, ";"};
    }
}

}  // namespace topzeta::engine
