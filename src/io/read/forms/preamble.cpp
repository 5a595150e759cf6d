#include "io/read/forms/preamble.hpp"

#include <sstream>

#include "base/suggestion.hpp"
#include "io/read/forms/rows.hpp"

namespace topzeta::engine::forms {
namespace {

using Sort = Token::Kind;
using Names = std::vector<std::string>;

class PreambleParser {
public:
    explicit PreambleParser(TokenCursor& in) : in_(in) {}

    Preamble run() && {
        for (in_.skip_breaks({";"}); statement(); in_.skip_breaks({";"})) {
            if (!at_statement_end()) in_.expected("the end of the declaration");
        }
        return std::move(result_);
    }

private:
    bool at_statement_end() const { return in_.at_end() || in_.at(Sort::line_break) || in_.peek().is(";"); }

    bool statement() {
        place_ = in_.peek().place;
        if (in_.accept("field")) {
            field();
        } else if (in_.accept("variables")) {
            declare(names());
        } else if (in_.accept("import")) {
            in_.expect("Zeta");
        } else if (in_.accept("var")) {
            declare(symbols());
        } else if (!accept_method("inject_variables")) {
            return assignment();
        }
        return true;
    }

    void field() {
        if (std::exchange(has_field_, true) || !result_.variables.empty())
            refuse(place_, "state 'field' once, and first");
        Tokens tokens;
        while (!at_statement_end()) tokens.push_back(in_.next());
        tokens.push_back({Sort::end, in_.peek().place, ""});
        tokens = without_markup(tokens, false);
        TokenCursor polynomial(tokens);
        const Expression expression = parse_expression(polynomial, Syntax::mathematics);
        if (!polynomial.at_end()) polynomial.expected("the end of the declaration");
        result_.coefficients.declare_field(expression);
    }

    // R.<a,b> = QQ[], R = PolynomialRing(QQ, 'a,b'), a, b = R.gens() and a, b = var('a b').
    bool assignment() {
        const TokenCursor start = in_;
        if (!in_.at(Sort::name)) return false;
        const Names left = names();
        Names generators;
        if (left.size() == 1 && in_.peek().is(".") && in_.peek(1).is("<")) {
            in_.next();
            in_.next();
            generators = names();
            if (!in_.accept(">=")) {
                in_.expect(">");
                in_.expect("=");
            }
        } else if (!in_.accept("=")) {
            in_ = start;
            return false;
        }
        if (!generators.empty() || (left.size() == 1 && in_.peek().is_any({"PolynomialRing", "QQ", "ZZ"}))) {
            ring(std::move(generators));
            result_.rings.push_back(left[0]);
        } else if (in_.accept("var")) {
            if (symbols() != left) refuse(place_, "the names on the two sides differ");
            declare(left);
        } else if (accept_method("gens")) {
            if (left.size() != result_.variables.size())
                refuse(place_, "the ring has " + quantity(result_.variables.size(), "variable", "variables"));
            result_.variables.clear();  // so that no variable has two names
            declare(left);
        } else {
            in_ = start;
            return false;
        }
        return true;
    }

    bool accept_method(std::string_view method) {
        const bool is_ring = std::ranges::find(result_.rings, in_.peek().text) != result_.rings.end();
        if (!is_ring || !in_.peek(1).is(".") || !in_.peek(2).is(method)) return false;
        for (int i = 0; i < 3; ++i) in_.next();
        in_.expect("(");
        in_.expect(")");
        return true;
    }

    void ring(Names generators) {
        if (!result_.variables.empty()) refuse(place_, "declare all the variables in one ring");
        const bool is_call = in_.accept("PolynomialRing");
        if (is_call) in_.expect("(");
        if (!in_.accept("QQ") && !in_.accept("ZZ")) in_.expected("polynomials over QQ or ZZ");
        if (!is_call) in_.expect("[");
        Names quoted;
        std::size_t count = 0;
        while (!in_.accept(is_call ? ")" : "]")) {
            if (is_call || !quoted.empty()) in_.expect(",");
            if (in_.accept("names")) in_.expect("=");
            if (is_call && in_.at(Sort::number)) {
                count = take_size(in_, "variables");
            } else {
                append_quoted(quoted);
            }
        }
        if (count > 1 && quoted.size() == 1) {
            const std::string stem = std::exchange(quoted, {})[0];
            for (std::size_t i = 0; i < count; ++i) quoted.push_back(stem + std::to_string(i));
        }
        if (generators.empty()) generators = quoted;
        if (generators.empty() || (count != 0 && count != generators.size()) ||
            (!quoted.empty() && quoted.size() != generators.size())) {
            refuse(place_, "this ring needs one name for each of its variables");
        }
        declare(generators);
    }

    // With commas or spaces between them.
    Names names() {
        Names list;
        do {
            Tokens name{in_.expect(Sort::name, "a name")};
            while (in_.at(Sort::subscript)) name.push_back(in_.next());
            name.push_back({Sort::end, place_, ""});
            list.push_back(without_markup(name, false)[0].text);
        } while (in_.at(Sort::name) || (in_.peek(1).kind == Sort::name && in_.accept(",")));
        return list;
    }

    // 'a,b', 'a b' or ['a', 'b']
    void append_quoted(Names& list) {
        const bool is_list = in_.accept("[") || in_.accept("(");
        do {
            std::string text = in_.expect(Sort::string, "names in quotation marks").text;
            std::ranges::replace(text, ',', ' ');
            std::istringstream words(text);
            for (std::string word; words >> word;) list.push_back(as_lexed(word));
        } while (is_list && in_.accept(","));
        if (is_list && !in_.accept("]")) in_.expect(")");
    }

    // x_1 is x1, here as in the entries.
    static std::string as_lexed(std::string name) {
        const std::size_t index = name.find_first_of("0123456789");
        if (index != std::string::npos && index > 1 && name[index - 1] == '_') name.erase(index - 1, 1);
        return name;
    }

    Names symbols() {
        if (!in_.peek().is("(")) in_.expected("'('");
        Names list;
        append_quoted(list);
        return list;
    }

    void declare(const Names& list) {
        for (const std::string& name : list) {
            if (result_.coefficients.knows(name) ||
                std::ranges::find(result_.variables, name) != result_.variables.end()) {
                refuse(place_, "the name " + in_quotes(name) + " is declared twice");
            }
            result_.variables.push_back(name);
            require_at_most(result_.variables.size(), max_variables, "variables", place_);
        }
    }

    TokenCursor& in_;
    Place place_;  // of the statement
    bool has_field_ = false;
    Preamble result_;
};

}  // namespace

Preamble parse_preamble(TokenCursor& in) { return PreambleParser(in).run(); }

}  // namespace topzeta::engine::forms
