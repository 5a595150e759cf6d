#include "io/explain/prose.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "io/explain/markup.hpp"

namespace topzeta::engine {
namespace {

constexpr std::array<std::string_view, 6> letters_with_indices = {"wi", "yk", "bk", "xij", "yij", "aij"};
constexpr std::array<std::string_view, 7> signs_in_prose = {"+", "-", "=", "<", ">", "<=", ">="};

struct ProseWord {
    // A formula is a run of symbols and fillers with at least one symbol: a number alone stays text.
    enum class Role { text, filler, symbol };

    explicit ProseWord(std::string_view word) {
        const std::size_t end = word.find_last_not_of(".,;:") + 1;
        body = word.substr(0, end);
        punctuation = word.substr(end);
        const std::size_t first = std::min(body.find_first_not_of("(-"), body.size());
        role = is_sign() ? Role::filler : role_of(body.substr(first, body.find_last_not_of(')') + 1 - first));
    }

    bool is_sign() const { return std::ranges::count(signs_in_prose, body) > 0; }

    static Role role_of(std::string_view core) {
        const auto has_only = [](std::string_view text, const char* characters) {
            return text.find_first_not_of(characters) == std::string_view::npos;
        };
        if (core.empty() || core == "a" || core == "I") return Role::text;
        if (core == "Re" || has_only(core, "0123456789./")) {
            return core.find('/') == std::string_view::npos ? Role::filler : Role::symbol;
        }
        const bool is_letter = (core[0] | 32) >= 'a' && (core[0] | 32) <= 'z' && core != "A";
        const bool is_symbol = (is_letter && has_only(core.substr(1), "0123456789")) ||
                               core.find_first_of("^(") != std::string_view::npos || core.starts_with("1/") ||
                               (is_letter && core.substr(1).starts_with('_')) ||
                               std::ranges::count(letters_with_indices, core) > 0;
        return is_symbol ? Role::symbol : Role::text;
    }

    std::string_view body;
    std::string_view punctuation;
    Role role = Role::text;
};

std::ptrdiff_t open_parentheses(std::string_view text) {
    return std::ranges::count(text, '(') - std::ranges::count(text, ')');
}

// The parentheses of the sentence stay outside.
std::string formula_in_prose(std::string formula) {
    if (std::ranges::count(letters_with_indices, formula) > 0) formula.insert(1, "_");
    const std::ptrdiff_t open = open_parentheses(formula);
    const std::size_t begin = open > 0 && formula.starts_with('(') ? 1 : 0;
    const std::size_t end = formula.size() - (open < 0 && formula.ends_with(')') ? 1 : 0);
    return formula.substr(0, begin) + element("code", escaped(formula.substr(begin, end - begin))) +
           formula.substr(end);
}

}  // namespace

std::string prose_html(std::string_view prose) {
    std::vector<ProseWord> words;
    for (std::size_t begin = 0, end = 0; begin < prose.size(); begin = end + 1) {
        end = std::min(prose.find(' ', begin), prose.size());
        words.emplace_back(prose.substr(begin, end - begin));
    }
    std::string html;
    for (std::size_t first = 0; first < words.size();) {
        std::string run;
        std::string formula;
        std::size_t last = first;
        bool has_symbol = false;
        for (std::size_t k = first; k < words.size() && words[k].role != ProseWord::Role::text; ++k) {
            run += words[k].body;
            has_symbol = has_symbol || words[k].role == ProseWord::Role::symbol;
            if (has_symbol && !words[k].is_sign()) {
                formula = run;
                last = k;
            }
            if (!words[k].punctuation.empty() && open_parentheses(run) <= 0) break;
            run.append(words[k].punctuation).append(" ");
        }
        html += formula.empty() ? escaped(words[first].body) : formula_in_prose(formula);
        html.append(words[last].punctuation).append(last + 1 < words.size() ? " " : "");
        first = last + 1;
    }
    return html;
}

}  // namespace topzeta::engine
