// Values of parameters: "λ = 2", "where a = b = 1/2", "(ε = 0)". An equation name = number is one only if the
// name is a coefficient elsewhere. Any other stays for the reader: n = 4 or p = 2 may say anything.
#include <map>
#include <set>

#include "base/control.hpp"
#include "io/read/prose.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {
namespace {

constexpr int max_parameter_rounds = 8;  // each round may turn b = 1 - a into a value

struct ParameterValue {
    std::size_t begin = 0, end = 0;  // the whole assignment, with the word or the parentheses around it
    std::vector<std::string> names;
    std::span<const Token> value;
};

std::optional<ParameterValue> assignment_at(const Tokens& tokens, std::size_t begin) {
    const std::size_t gap =
        begin > 1 && tokens[begin - 1].kind == Token::Kind::line_break ? 2 : 1;  // for a $
    const bool has_word =
        begin > 0 && tokens[begin - gap].is_any({"where", "with", "for", "let", "Let", "set", "at"});
    if (begin > 0 && !has_word && !tokens[begin - 1].ends_statement() &&
        !tokens[begin - 1].is_any({"(", ":", "|", ">", "and"}))
        return std::nullopt;
    ParameterValue result{begin - (has_word ? gap : 0), begin, {}, {}};
    std::size_t& end = result.end;
    for (; tokens[end].kind == Token::Kind::name && !is_keyword(tokens[end].text) &&
           tokens[end + 1].is_any({"=", ":="});
         end += 2)
        result.names.push_back(tokens[end].text);
    const std::size_t start = end;
    for (int depth = 0; !result.names.empty(); ++end) {
        const Token& token = tokens[end];
        if (token.is(")") && depth == 0) break;
        if (token.kind != Token::Kind::number && token.kind != Token::Kind::decimal &&
            !token.is_any({"+", "-", "*", "/", "^", "(", ")"}))
            break;
        depth += int{token.opens()} - int{token.closes()};
    }
    if (end == start || !(tokens[end].ends_statement() || tokens[end].is_any({")", ">", ":", "and"})))
        return std::nullopt;
    if (tokens[end].is(",") && tokens[end + 1].kind == Token::Kind::number &&
        !tokens[end + 2].is_any({"[", "*"}))
        return std::nullopt;  // a list of values, a decimal comma, or Salamon's notation
    result.value = std::span(tokens).subspan(start, end - start);
    if (result.begin > 0 && tokens[result.begin - 1].is("(") && tokens[end].is(")")) {
        --result.begin;
        ++end;
    }
    return result;
}

// The names that are declared, or stand in a bracket [x,y] that is no row of a matrix.
std::set<std::string_view> element_names(const Tokens& tokens) {
    std::set<std::string_view> names;
    const std::vector<int> depths = depths_of(tokens);
    bool declares = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool is_name = token.kind == Token::Kind::name;
        if (is_name && declares && !tokens[i + 1].is("=")) names.insert(token.text);
        declares =
            token.is_any({"basis", "group", "<"}) || (declares && (is_name || token.is_any({",", "..."})));
        if (token.is("[") && depths[i] == 0 && i + 4 < tokens.size() && tokens[i + 2].is(",") &&
            tokens[i + 4].is("]")) {
            names.insert(tokens[i + 1].text);
            names.insert(tokens[i + 3].text);
        }
    }
    return names;
}

class ParameterRound {
public:
    explicit ParameterRound(const Tokens& tokens)
        : tokens_(tokens), elements_(element_names(tokens)), is_assignment_(tokens.size()) {
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            auto assignment = assignment_at(tokens, i);
            if (!assignment) continue;
            for (std::size_t k = assignment->begin; k < assignment->end; ++k) is_assignment_[k] = true;
            for (const std::string& name : assignment->names) {
                if (!elements_.contains(name)) values_.emplace(name, assignments_.size());
            }
            i = assignment->end - 1;
            assignments_.push_back(std::move(*assignment));
        }
        keep_coefficients();
    }

    // Nothing if there is no parameter.
    std::optional<Tokens> substituted() const {
        if (values_.empty()) return std::nullopt;
        std::vector<bool> is_dropped(tokens_.size());
        for (std::size_t a = 0; a < assignments_.size(); ++a) {
            const ParameterValue& assignment = assignments_[a];
            const bool is_used = std::ranges::any_of(assignment.names, [&](const std::string& name) {
                const auto found = values_.find(name);
                return found != values_.end() && found->second == a;
            });
            if (!is_used) continue;
            if (!std::ranges::all_of(assignment.names,
                                     [&](const std::string& name) { return values_.contains(name); }))
                refuse(tokens_[assignment.begin].place, "not all of these are parameters of the relations");
            for (std::size_t i = assignment.begin; i < assignment.end; ++i) is_dropped[i] = true;
        }
        Tokens out;
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            if (i > 0 && is_dropped[i - 1] && !is_dropped[i] && tokens_[i].is(")")) {  // (a = 1, b = 2)
                while (!out.empty() && out.back().ends_statement()) out.pop_back();
                if (out.empty() || !out.back().is("("))
                    refuse(tokens_[i].place, "these parentheses hold more than values");
                out.back().text = ";";
            } else if (!is_dropped[i]) {
                append_token(out, i);
            } else if (!is_dropped[i + 1] && !tokens_[i + 1].is(":")) {
                out.push_back({Token::Kind::symbol, tokens_[i].place, ";"});
            }
        }
        return out;
    }

private:
    // The parameters with which a name starts, and then the rest: a, b and z for abz.
    std::vector<std::string> pieces_of(std::string name) const {
        std::vector<std::string> pieces;
        for (std::size_t length = 1;
             length < name.size() && !elements_.contains(name) && !values_.contains(name); ++length) {
            const bool at_letter = name[length] > '9' && name[length] != '_';
            if (!at_letter || !values_.contains(name.substr(0, length))) continue;
            pieces.push_back(name.substr(0, length));
            name.erase(0, length);
            length = 0;
        }
        if (!pieces.empty() && stem_of(name).size() > 1 && !elements_.contains(name) &&
            !values_.contains(name))
            return {joined(pieces, "") + name};
        pieces.push_back(std::move(name));
        return pieces;
    }

    // With z = 0, the z in [x,y] = 2z is still no coefficient.
    bool is_whole_term(std::size_t i) const {
        std::size_t start = i;
        while (start > 0 &&
               (tokens_[start - 1].kind == Token::Kind::number || tokens_[start - 1].is_any({"*", "/"})))
            --start;
        return start > 0 && tokens_[start - 1].is_any({"=", "+", "-"}) &&
               (tokens_[i + 1].ends_statement() || tokens_[i + 1].is_any({"=", "+", "-", ">"}));
    }

    void keep_coefficients() {
        std::set<std::string> used;
        std::set<std::string> terms;
        const std::vector<int> depths = depths_of(tokens_);
        for (std::size_t i = 0; i < tokens_.size() && !values_.empty(); ++i) {
            if (tokens_[i].kind != Token::Kind::name || is_assignment_[i]) continue;
            spend(4 * tokens_[i].text.size());
            const std::vector<std::string> pieces = pieces_of(tokens_[i].text);
            used.insert(pieces.begin(), pieces.end());
            if (pieces.size() == 1 && depths[i] == 0 && is_whole_term(i) && !is_in_later_value(i))
                terms.insert(pieces[0]);
        }
        std::erase_if(values_, [&](const auto& entry) {
            return !used.contains(entry.first) || terms.contains(entry.first);
        });
    }

    // As a is in b = 1 - a.
    bool is_in_later_value(std::size_t i) const {
        while (i > 0 && !tokens_[i - 1].ends_statement() && !tokens_[i - 1].is_any({"=", ":="})) --i;
        return i >= 2 && tokens_[i - 1].is_any({"=", ":="}) && tokens_[i - 2].kind == Token::Kind::name &&
               (stem_of(tokens_[i - 2].text).size() == 1 || is_greek_letter(stem_of(tokens_[i - 2].text))) &&
               !elements_.contains(tokens_[i - 2].text) && (i == 2 || tokens_[i - 3].ends_statement());
    }

    void append_token(Tokens& out, std::size_t i) const {
        const Token& token = tokens_[i];
        if (token.kind != Token::Kind::name) return out.push_back(token);
        for (std::string& piece : pieces_of(token.text)) {
            const auto found = values_.find(piece);
            if (found == values_.end()) {
                out.push_back({Token::Kind::name, token.place, std::move(piece), token.is_spaced});
                continue;
            }
            out.push_back({Token::Kind::symbol, token.place, "("});
            for (const Token& part : assignments_[found->second].value) {
                spend(sizeof(Token) + part.text.size());
                out.push_back(part);
            }
            out.push_back({Token::Kind::symbol, token.place, ")"});
            if (tokens_[i + 1].kind == Token::Kind::number)
                out.push_back({Token::Kind::symbol, token.place, "*"});
        }
    }

    const Tokens& tokens_;
    std::set<std::string_view> elements_;
    std::vector<bool> is_assignment_;
    std::vector<ParameterValue> assignments_;
    std::map<std::string, std::size_t> values_;  // the number of the assignment
};

}  // namespace

void substitute_parameters(Tokens& tokens) {
    if (std::ranges::any_of(tokens, [](const Token& token) { return token.is("variables"); })) return;
    for (int round = 0; round < max_parameter_rounds; ++round) {
        std::optional<Tokens> next = ParameterRound(tokens).substituted();
        if (!next) return;
        tokens = std::move(*next);
    }
}

}  // namespace topzeta::engine
