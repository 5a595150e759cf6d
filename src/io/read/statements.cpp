#include "io/read/statements.hpp"

#include <array>

#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

constexpr std::array<std::string_view, 14> native_keywords = {
    "rank",      "basis",     "commutative", "operator",  "blocks", "field", "group",
    "generator", "variables", "valuations",  "condition", "weight", "lie",   "associative"};

bool is_comparison(const Token& token) { return token.is_any({"=", "<", ">", "<=", ">="}); }

class StatementParser {
public:
    explicit StatementParser(TokenCursor& in) : in_(in) {}

    Statements run() && {
        in_.skip_breaks({";"});
        while (!in_.at_end()) statement();
        if (in_presentation_) in_.expected("the '>' that closes the presentation");
        return std::move(result_);
    }

private:
    Statement& begin(const std::string& keyword) {
        result_.list.push_back({keyword, in_.peek().place, {}, {}});
        return result_.list.back();
    }
    Expression expression() { return parse_expression(in_, is_group_ ? Syntax::words : Syntax::mathematics); }

    void statement() {
        const Token& first = in_.peek();
        is_group_ = is_group_ || first.is("group");
        if (first.is("group") && in_.peek(1).is("<")) in_.next();
        if (in_.peek().is("<") && !in_presentation_)
            return open_presentation(first.is("group") ? "group" : "basis");
        const bool is_relation = first.kind != Token::Kind::name || !is_keyword(first.text);
        if (!is_relation) {
            keyword_statement(first.text);
        } else if (!central_elements()) {
            relation();
        }
        const bool separated = skip_separators(!is_relation);
        if (is_relation && result_.list.back().parts.size() == 1 && result_.list.back().keyword.empty())
            require_delimited_relator(first);
        was_delimited_ = is_delimited_;
        if (close_presentation() || separated || in_.at_end()) return;
        if (is_relation && in_.peek().is("[") && !is_group_) return;
        refuse_colon();
        in_.expected("the end of the statement");
    }

    void refuse_colon() const {
        if (!in_.peek().is(":") &&
            !(in_.peek().is("<") && result_.list.size() == 1 && result_.list[0].keyword.empty()))
            return;
        refuse(in_.peek().place,
               "the text before this colon or bracket is no heading that is understood; delete it, and state "
               "the rank or basis");
    }

    bool skip_separators(bool after_keyword) {
        const bool has_break = in_.skip_breaks();
        is_delimited_ = in_.skip_breaks({";", ",", ".", "and", after_keyword ? ":" : ";"});
        return has_break || is_delimited_;
    }

    // Otherwise it may be the rest of a word that a line break has cut.
    void require_delimited_relator(const Token& first) const {
        if (!was_delimited_ || !(is_delimited_ || in_.peek().is(">")))
            refuse(first.place,
                   "this may be a relator or part of a relation; put commas around it, or add '='");
    }

    // "z central", "y and z are central".
    bool central_elements() {
        std::size_t length = 0;
        const auto is_verb = [&] { return in_.peek(length).is_any({"is", "are", "central"}); };
        while (length <= 2 * max_rank && !is_verb() &&
               (in_.peek(length).kind == Token::Kind::name || in_.peek(length).is(",")))
            ++length;
        const std::size_t end = length + (in_.peek(length).is("central") ? 0 : 1);
        if (length == 0 || !is_verb() || !in_.peek(end).is("central")) return false;
        Statement& statement = begin("central");
        for (std::size_t i = 0; i <= end; ++i) {
            const Token& token = in_.next();
            if (i >= length || token.is_any({",", "and"}) || (i == 0 && token.is("with"))) continue;
            if (!statement.parts.empty() && !in_.previous(2).is_any({",", "and"}))
                refuse(token.place, "list the central elements with commas, as in 'y, z central'");
            statement.parts.push_back({Expression::Kind::name, token.place, token.text, {}});
        }
        if (statement.parts.empty()) refuse(statement.place, "name the central elements, as in 'z central'");
        return true;
    }

    void open_presentation(const std::string& declaration) {
        if (result_.has_angle_brackets) refuse_second_algebra(in_.peek().place);
        Statement& statement = begin(declaration);
        in_.expect("<");
        in_presentation_ = was_delimited_ = true;
        result_.has_angle_brackets = true;
        names(statement);
        if (!in_.peek().is(">") && !in_.accept("|") && !in_.accept(":") && !in_.accept(";"))
            in_.expected("'|'");
        in_.skip_breaks();
        close_presentation();
    }

    bool close_presentation() {
        if (!in_presentation_ || !in_.accept(">")) return false;
        in_presentation_ = false;
        in_.skip_breaks({";", ",", ".", ":"});
        return true;
    }

    void keyword_statement(const std::string& keyword) {
        Statement& statement = begin(keyword);
        in_.next();
        if (keyword == "commutative") return;
        if (keyword == "lie" || keyword == "associative") return matrix_algebra(statement);
        if (!in_.accept(":") && !in_.accept("=")) in_.accept(":=");
        if (keyword == "basis" || keyword == "group" || keyword == "variables") return names(statement);
        if (keyword == "blocks") {
            do {
                const Token& size = in_.expect(Token::Kind::number, "the size of a block");
                statement.parts.push_back({Expression::Kind::number, size.place, size.text, {}});
                in_.accept(",");
            } while (in_.at(Token::Kind::number));
        } else if (keyword == "valuations") {
            chain(statement, true);
            while (in_.peek().is(",") && in_.peek(1).kind != Token::Kind::line_break &&
                   !is_keyword(in_.peek(1).text)) {
                in_.next();
                chain(begin(keyword), true);
            }
        } else {
            statement.parts.push_back(expression());
        }
    }

    // "lie algebra generated by" and matrices. The first part is the word "spanned" or "generated".
    void matrix_algebra(Statement& statement) {
        in_.accept("algebra");
        if (!in_.peek().is_any({"spanned", "generated"})) in_.expected("'spanned by' or 'generated by'");
        statement.parts.push_back({Expression::Kind::name, statement.place, in_.next().text, {}});
        in_.expect("by");
        in_.skip_breaks({":"});
        while (true) {
            statement.parts.push_back(expression());
            std::size_t gap = 0;
            while (in_.peek(gap).kind == Token::Kind::line_break || in_.peek(gap).is_any({",", ";", "and"}))
                ++gap;
            if (!in_.peek(gap).is("[")) return;
            in_.skip_breaks({",", ";", "and"});
        }
    }

    void names(Statement& statement) {
        const auto at_name = [&] { return in_.at(Token::Kind::name) && !is_keyword(in_.peek().text); };
        if (in_presentation_) in_.skip_breaks();
        if (!at_name()) in_.expected(in_.at(Token::Kind::name) ? "a name that is no keyword" : "a name");
        while (at_name() || in_.peek().is_any({"...", ".."})) {
            if (!at_name()) fill_dots(statement);
            const Token& name = in_.next();
            statement.parts.push_back({Expression::Kind::name, name.place, name.text, {}});
            if (in_.peek().is(",") && !in_.peek(1).is("[")) in_.next();
            if (in_presentation_) in_.skip_breaks({","});
        }
    }

    void fill_dots(Statement& statement) {
        const Place place = in_.next().place;
        in_.skip_breaks({","});
        const auto first = indexed_name(statement.parts.back().text);
        const auto last = indexed_name(in_.peek().text);
        const auto earlier = indexed_name(statement.parts.size() > 1 ? statement.parts.end()[-2].text : "");
        if (!first || !last || !in_.at(Token::Kind::name) || first->first != last->first ||
            first->second >= last->second ||
            (earlier && earlier->first == first->first && earlier->second + 1 != first->second)) {
            refuse(place, "dots stand for consecutive names, as in x1, ..., x5; write out other names");
        }
        if (statement.parts.size() + last->second - first->second > max_rank ||
            result_.implied_names.size() > max_rank) {
            refuse(place, "the names exceed the limit of " + std::to_string(max_rank));
        }
        for (std::size_t i = first->second + 1; i < last->second; ++i) {
            result_.implied_names.push_back(std::string(first->first) + std::to_string(i));
            statement.parts.push_back({Expression::Kind::name, place, result_.implied_names.back(), {}});
        }
    }

    void relation() {
        const Token& first = in_.peek();
        if (first.kind == Token::Kind::name && !in_presentation_ && !has_equation_sign()) {
            refuse(first.place, "a statement is a relation with '=' or starts with a keyword, and " +
                                    in_quotes(first.text) + " is none" + suggest_keyword(first.text));
        }
        chain(begin(""), false);
    }

    bool has_equation_sign() const {
        for (std::size_t i = 0; !in_.peek(i).is("="); ++i) {
            const Token& token = in_.peek(i);
            if (token.kind == Token::Kind::end || token.kind == Token::Kind::line_break || token.is(";"))
                return false;
        }
        return true;
    }

    void chain(Statement& statement, bool inequalities) {
        statement.parts.push_back(expression());
        while (inequalities ? is_comparison(in_.peek()) : in_.peek().is_any({"=", ":="})) {
            statement.comparisons.push_back(&in_.next());
            statement.parts.push_back(expression());
        }
        if (statement.keyword.empty()) refuse_colon();
        const bool is_relator = in_presentation_ && (in_.peek().ends_statement() || in_.peek().is(">"));
        if (statement.comparisons.empty() && (inequalities || !is_relator))
            in_.expected(inequalities ? "one of > >= = <= <" : "'='");
    }

    TokenCursor& in_;
    Statements result_;
    bool in_presentation_ = false;
    bool is_group_ = false;
    bool was_delimited_ = false;  // whether more than a line break precedes the current statement
    bool is_delimited_ = false;   // or follows it
};

}  // namespace

bool is_keyword(std::string_view word) {
    return std::ranges::find(native_keywords, word) != native_keywords.end();
}

std::string suggest_keyword(std::string_view word) {
    const std::vector<std::string> known(native_keywords.begin(), native_keywords.end());
    return did_you_mean(word == "dim" || word == "dimension" ? "rank" : word, known);
}

void refuse_second_algebra(Place place) {
    refuse(
        place,
        "a second algebra or group starts here; give one algebra at a time, or several to 'topzeta batch'");
}

Statements parse_statements(TokenCursor& in) { return StatementParser(in).run(); }

}  // namespace topzeta::engine
