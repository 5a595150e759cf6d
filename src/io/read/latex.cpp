// LaTeX as plain tokens. Only what cannot change the meaning is dropped: any other command is refused.
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/token.hpp"

namespace topzeta::engine {
namespace {

// Whether the word is in a list of words, each between two spaces.
bool listed(const std::string& word, std::string_view list) {
    return list.find(' ' + word + ' ') != std::string_view::npos;
}

constexpr std::string_view layout_commands =
    " left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr bigm Bigm , ; : !   "
    "displaystyle textstyle nonumber notag thinspace enspace allowbreak bf rm it ";
constexpr std::string_view font_commands =
    " mathbf mathfrak mathrm mathbb mathcal mathit mathsf mathscr boldsymbol bm operatorname text textrm "
    "textbf textit mbox ";
constexpr std::string_view break_commands = " \\ cr newline quad qquad [ ] ( ) ";
constexpr std::string_view greek_letters =
    " alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega ";

// The symbol that a command prints, or nothing.
std::string symbol_of(const std::string& command) {
    for (const auto& [commands, symbol] : {std::pair{" langle ", "<"},
                                           {" rangle ", ">"},
                                           {" mid vert ", "|"},
                                           {" colon ", ":"},
                                           {" cdot times ast circ ", "*"},
                                           {" le leq leqslant ", "<="},
                                           {" ge geq geqslant ", ">="},
                                           {" lt ", "<"},
                                           {" gt ", ">"},
                                           {" coloneqq ", ":="},
                                           {" cong simeq ", "="},
                                           {" dots ldots cdots dotsc ", "..."},
                                           {" wedge ", "∧"},
                                           {" oplus ", "+"},
                                           {" lbrack ", "["},
                                           {" rbrack ", "]"}}) {
        if (listed(command, commands)) return symbol;
    }
    return "";
}

class MarkupRemover {
public:
    MarkupRemover(const Tokens& tokens, bool keep_braces) : in_(tokens), keep_braces_(keep_braces) {
        out_.reserve(tokens.size());
    }

    Tokens run() && {
        while (!in_.at_end()) step();
        if (in_matrix_) in_.expected("the \\end of the matrix");
        out_.push_back(in_.peek());
        return std::move(out_);
    }

private:
    void emit(Place place, std::initializer_list<const char*> symbols) {
        for (const char* symbol : symbols) out_.push_back({Token::Kind::symbol, place, symbol});
    }
    void emit_break(Place place) { out_.push_back({Token::Kind::line_break, place, ""}); }

    void step() {
        const Token& token = in_.next();
        if (token.kind == Token::Kind::command) return command(token);
        if (token.kind == Token::Kind::subscript) return subscript(token);
        if (token.is("&") && in_matrix_) return emit(token.place, {","});
        if (token.is("&") || token.is("$")) return emit_break(token.place);
        if (token.kind == Token::Kind::line_break && in_matrix_) return;
        if (!token.is("{") || keep_braces_) return out_.push_back(token);
        if (in_.accept("}")) return;
        const bool is_name = in_.at(Token::Kind::name) && in_.peek(1).is("}");
        if (!is_name) emit(token.place, {"("});
        rest_of_group();
        if (!is_name) emit(in_.previous().place, {")"});
    }

    void rest_of_group() {
        while (!in_.accept("}")) {
            if (in_.at_end()) in_.expected("'}'");
            step();
        }
    }

    std::string skip_argument() {
        in_.accept("*");
        in_.expect("{");
        std::string first = in_.peek().text;
        for (std::size_t depth = 1; depth > 0 && !in_.at_end(); in_.next()) {
            if (in_.peek().is("{")) ++depth;
            if (in_.peek().is("}")) --depth;
        }
        return first;
    }

    void subscript(const Token& token) {
        if (out_.empty() || out_.back().kind != Token::Kind::name)
            refuse(token.place, "this subscript follows no name");
        std::string& name = out_.back().text;
        const auto is_index = [](char c) { return c >= '0' && c <= '9'; };
        if (token.text[0] != '\'' && (is_index(name.back()) || !is_index(token.text[0]))) name += '_';
        name += token.text;
        if (name.size() > max_name_length) refuse(token.place, "this name is too long");
    }

    void command(const Token& token) {
        const std::string& name = token.text;
        if (listed(name, layout_commands)) {
            if (name == "left" || name == "right") in_.accept(".");
        } else if (listed(name, font_commands)) {
            if (in_.accept("{")) rest_of_group();
        } else if (listed(name, " label tag hspace vspace phantom hphantom ")) {
            skip_argument();
        } else if (listed(name, break_commands)) {
            line_break(token);
        } else if (listed(name, " frac tfrac dfrac nicefrac ")) {
            fraction(token);
        } else if (name == "begin" || name == "end") {
            environment(token);
        } else if (const std::string letter = name.substr(name.starts_with("var") ? 3 : 0);
                   !letter.empty() && listed(letter, greek_letters)) {
            out_.push_back({Token::Kind::name, token.place, letter});
        } else if (const std::string symbol = symbol_of(name); !symbol.empty()) {
            emit(token.place, {symbol.c_str()});
        } else if (name == "sqrt") {
            refuse(token.place, "give the root a name: state 'field a^2 - 2', and write a for the root of 2");
        } else {
            refuse(token.place,
                   "unknown command " + in_quotes('\\' + name) + "; write out what it stands for");
        }
    }

    void line_break(const Token& token) {
        if (token.text != "\\") return emit_break(token.place);
        for (std::size_t unit = 2; unit <= 5 && in_.peek().is("["); ++unit) {  // \\[2pt], \\[-0.5em]
            if (!in_.peek(unit).is_any({"pt", "em", "ex", "mm", "cm"}) || !in_.peek(unit + 1).is("]") ||
                in_.peek(unit - 1).kind != Token::Kind::number) {
                continue;
            }
            for (std::size_t i = 0; i < unit + 2; ++i) in_.next();
            break;
        }
        if (!in_matrix_) return emit_break(token.place);
        in_.skip_breaks();
        if (!in_.at(Token::Kind::command) || in_.peek().text != "end") emit(token.place, {"]", ",", "["});
    }

    // \frac{a}{b}, \frac12 and \frac1{b}.
    void fraction(const Token& token) {
        if (!out_.empty() && out_.back().kind == Token::Kind::number) {
            refuse(token.place, "a number before a fraction may be a sum or a product; write one fraction");
        }
        emit(token.place, {"("});
        std::string digits;
        for (const char* after : {"/", ")"}) {
            if (digits.empty() && in_.at(Token::Kind::number)) digits = in_.next().text;
            emit(token.place, {"("});
            if (digits.empty()) {
                in_.expect("{");
                rest_of_group();
            } else {
                out_.push_back({Token::Kind::number, token.place, digits.substr(0, 1)});
                digits.erase(0, 1);
            }
            emit(token.place, {")", after});
        }
        if (!digits.empty()) refuse(token.place, "put the parts of this fraction in braces: \\frac{1}{12}");
    }

    void environment(const Token& token) {
        const bool begins = token.text == "begin";
        const std::string name = skip_argument();
        if (listed(name, " matrix pmatrix bmatrix smallmatrix psmallmatrix ")) {
            if (in_matrix_ == begins) refuse(token.place, "\\begin and \\end of this matrix do not match");
            in_matrix_ = begins;
            return begins ? emit(token.place, {"[", "["}) : emit(token.place, {"]", "]"});
        }
        if (begins && listed(name, " array tabular alignat alignedat ")) skip_argument();
        emit_break(token.place);
    }

    TokenCursor in_;
    bool keep_braces_;
    bool in_matrix_ = false;
    Tokens out_;
};

}  // namespace

Tokens without_markup(const Tokens& tokens, bool keep_braces) {
    const bool typeset = std::ranges::any_of(tokens, [](const Token& token) {
        return token.kind == Token::Kind::command || token.is_any({"$", "&", "|"});
    });
    Tokens plain = MarkupRemover(tokens, keep_braces).run();
    drop_idle_breaks(plain, typeset);
    return plain;
}

}  // namespace topzeta::engine
