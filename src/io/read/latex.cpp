// LaTeX as plain tokens. Only what cannot change the meaning is dropped: any other command is refused.
#include <map>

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
    "displaystyle textstyle nonumber notag thinspace enspace allowbreak bf rm it hline toprule midrule "
    "bottomrule centering noindent small footnotesize scriptsize normalsize large nobreak bullet  ";
constexpr std::string_view annotation_commands =
    " label tag hspace vspace phantom hphantom vphantom cline cmidrule caption section subsection paragraph "
    "documentclass usepackage color  ";
constexpr std::string_view text_commands =
    " mathrm mathit operatorname text textrm textbf textit textnormal textup textsf texttt emph mbox hbox "
    "ensuremath boxed ";
constexpr std::string_view font_commands =
    " mathbf mathfrak frak mathbb mathcal mathsf mathscr boldsymbol bm ";
constexpr std::string_view break_commands =
    " \\ cr newline linebreak tabularnewline par quad qquad hfill smallskip medskip bigskip newpage eqno [ ] "
    "( ) ";

// The accent that a command sets, or nothing.
std::string accent_of(const std::string& command) {
    if (command == "overline") return "bar";
    if (command == "underline") return "under";
    const std::string accent = command.substr(command.starts_with("wide") ? 4 : 0);
    return !accent.empty() && listed(accent, " bar tilde hat check dot vec ") ? accent : "";
}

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
    MarkupRemover(const Tokens& tokens, bool keep_braces)
        : in_(tokens), first_(tokens.data()), keep_braces_(keep_braces) {
        out_.reserve(tokens.size());
    }

    Tokens run() && {
        while (!in_.at_end()) step();
        if (in_matrix_) in_.expected("the \\end of the matrix");
        require_one_font_for_each_name();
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
        if (token.is("^") && !keep_braces_ && raised_sign(token)) return;
        if (!token.is("{") || keep_braces_) {
            out_.push_back(token);
            out_.back().is_spaced =
                token.is_spaced || (&token != first_ && (&token)[-1].kind == Token::Kind::command);
            return;
        }
        if (in_.accept("}")) return;
        if (in_.at(Token::Kind::command) &&
            listed(in_.peek().text, " small footnotesize scriptsize large color "))
            return rest_of_group();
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
        if (in_.peek().is("[")) skip_option();
        in_.expect("{");
        std::string first = in_.peek().text;
        for (std::size_t depth = 1; depth > 0 && !in_.at_end(); in_.next()) {
            if (in_.peek().is("{")) ++depth;
            if (in_.peek().is("}")) --depth;
        }
        return first;
    }

    // The number of tokens in the square brackets ahead, with the brackets.
    std::size_t option_length() const {
        std::size_t length = 1;
        for (std::size_t depth = 1; depth > 0 && in_.peek(length).kind != Token::Kind::end; ++length) {
            if (in_.peek(length).is("[")) ++depth;
            if (in_.peek(length).is("]")) --depth;
        }
        return length;
    }
    void skip(std::size_t count) {
        while (count-- > 0) in_.next();
    }
    void skip_option() { skip(option_length()); }

    // Whether the square brackets ahead are an option of LaTeX, rather than the start of [x,y] = z.
    bool at_option() const {
        if (!in_.peek().is("[")) return false;
        for (std::size_t i = option_length(); i-- > 0;) {
            if (in_.peek(i).is(",")) return false;
        }
        return true;
    }

    // \item[(a)] counts, but \item[$L_{4,2}$] is a heading.
    void item(const Token& token) {
        emit_break(token.place);
        if (!at_option()) return;
        const std::size_t length = option_length();
        const auto is_plain = [&](const Token& t) {
            return t.kind == Token::Kind::command || (t.kind != Token::Kind::subscript && t.text.size() <= 3);
        };
        if (length <= 5 && std::all_of(&in_.peek(), &in_.peek(length), is_plain)) return skip(length);
        in_.next();
        while (!in_.at_end() && !in_.accept("]")) step();
        if (!out_.back().is(":")) emit(token.place, {":"});
    }

    // X^+, X^{-}, x^* and x^\prime are names.
    bool raised_sign(const Token& caret) {
        const bool is_braced = in_.peek().is("{");
        const Token& sign = in_.peek(is_braced ? 1 : 0);
        const Token& after = in_.peek(is_braced ? 2 : 1);
        const bool is_command = sign.kind == Token::Kind::command;
        const char* mark = sign.is("+")                                         ? "^plus"
                           : sign.is("-")                                       ? "^minus"
                           : sign.is("*") || (is_command && sign.text == "ast") ? "^star"
                           : is_command && sign.text == "dagger"                ? "^dagger"
                           : is_command && sign.text == "prime"                 ? "'"
                                                                                : nullptr;
        const Token& next = after.kind == Token::Kind::line_break ? in_.peek(2) : after;
        const bool has_operand = next.kind == Token::Kind::number || after.kind == Token::Kind::name ||
                                 after.is_any({"(", "{"}) ||
                                 (after.kind == Token::Kind::command && is_greek_letter(after.text));
        if (mark == nullptr || (is_braced ? !after.is("}") : has_operand && sign.is_any({"+", "-"})))
            return false;
        skip(is_braced ? 3 : 1);
        subscript({Token::Kind::subscript, caret.place, mark});
        return true;
    }

    // \bar x_1 and \bar{x_1} are both xbar1.
    void accent(const Token& token) {
        const std::size_t before = out_.size();
        const bool is_braced = in_.peek().is("{");
        if (++depth_ > max_nesting) refuse(token.place, "accents are nested beyond the limit");
        if (in_.accept("{")) {
            rest_of_group();
        } else if (!in_.at_end()) {
            step();
        }
        --depth_;
        const bool is_name = out_.size() == before + 1 && out_.back().kind == Token::Kind::name;
        const std::string_view stem = is_name ? stem_of(out_.back().text) : "";
        if (!is_name || (!is_braced && stem.size() > 1 && !is_greek_letter(stem)))
            refuse(token.place, "an accent stands on one name, as in \\bar{x}, and makes another name of it");
        subscript({Token::Kind::subscript, token.place, accent_mark + accent_of(token.text)});
    }

    // Fonts are ignored, unless they are all that tells two names of the relations apart.
    void require_one_font_for_each_name() const {
        if (fonts_.empty()) return;
        std::map<std::string_view, std::string_view> seen;
        const auto start = std::ranges::find_if(out_, [](const Token& token) { return token.is("["); });
        for (auto token = start; token != out_.end(); ++token) {
            if (token->kind != Token::Kind::name) continue;
            const auto entry = fonts_.find(static_cast<std::size_t>(token - out_.begin()));
            const std::string_view font = entry == fonts_.end() ? std::string_view() : entry->second;
            if (seen.try_emplace(token->text, font).first->second != font) {
                refuse(
                    token->place,
                    in_quotes(token->text) +
                        " occurs in two fonts, which may be one name or two; use one font, or two letters");
            }
        }
    }

    // The braces of span\{x,y\} are parentheses. Those around a system of relations are layout.
    void set_brace(const Token& token) {
        if (token.text == "{" || token.text == "lbrace") {
            in_.skip_breaks();
            const bool holds_relations =
                in_.peek().is("[") || (in_.at(Token::Kind::command) && in_.peek().text == "begin");
            open_sets_.push_back(!holds_relations);
            if (open_sets_.size() > max_nesting) refuse(token.place, "braces are nested beyond the limit");
            if (!holds_relations) emit(token.place, {"("});
        } else if (!open_sets_.empty()) {
            if (open_sets_.back()) emit(token.place, {")"});
            open_sets_.pop_back();
        }
    }

    void subscript(const Token& token) {
        if (out_.size() > 1 && out_.back().is(",") && out_.end()[-2].kind == Token::Kind::name)
            out_.pop_back();  // L₄,₂
        if (out_.empty() || out_.back().kind != Token::Kind::name)
            refuse(token.place, "this subscript follows no name");
        std::string& name = out_.back().text;
        const auto is_index = [](char c) { return c >= '0' && c <= '9'; };
        if (token.text[0] == accent_mark) {
            name.insert(std::min(name.find_first_of("0123456789_'"), name.size()), token.text, 1);
        } else {
            if (token.text[0] != '\'' && (is_index(name.back()) || !is_index(token.text[0]))) name += '_';
            name += token.text;
        }
        if (name.size() > max_name_length) refuse(token.place, "this name is too long");
    }

    void command(const Token& token) {
        const std::string& name = token.text;
        if (listed(name, layout_commands)) {
            if (name == "left" || name == "right") in_.accept(".");
        } else if (listed(name, font_commands) || listed(name, text_commands)) {
            if (listed(name, font_commands)) fonts_[out_.size()] = name;
            if (in_.accept("{")) rest_of_group();
        } else if (listed(name, annotation_commands)) {
            skip_argument();
        } else if (name == "setlength" || (name == "renewcommand" && in_.peek(1).text == "arraystretch")) {
            skip_argument();
            skip_argument();
        } else if (name == "multicolumn" || name == "textcolor") {
            skip_argument();
            if (name == "multicolumn") skip_argument();
            if (in_.accept("{")) rest_of_group();
        } else if (name == "item") {
            item(token);
        } else if (listed(name, " { } lbrace rbrace ")) {
            set_brace(token);
        } else if (!accent_of(name).empty()) {
            accent(token);
        } else if (listed(name, break_commands)) {
            line_break(token);
        } else if (listed(name, " frac tfrac dfrac nicefrac ")) {
            fraction(token);
        } else if (name == "begin" || name == "end") {
            environment(token);
        } else if (const std::string letter = name.substr(name.starts_with("var") ? 3 : 0);
                   is_greek_letter(letter) || letter == "dim") {
            out_.push_back({Token::Kind::name, token.place, letter, token.is_spaced});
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
        if (in_.peek().is("*") && !in_.peek().is_spaced && !in_matrix_) in_.next();
        for (std::size_t unit = 2; unit <= 5 && in_.peek().is("["); ++unit) {  // \\[2pt], \\[-0.5em]
            if (!in_.peek(unit).is_any({"pt", "em", "ex", "mm", "cm"}) || !in_.peek(unit + 1).is("]") ||
                (in_.peek(unit - 1).kind != Token::Kind::number &&
                 in_.peek(unit - 1).kind != Token::Kind::decimal)) {
                continue;
            }
            skip(unit + 2);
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
        if (name == "comment") refuse(token.place, "LaTeX does not print this environment; leave it out");
        if (begins && at_option()) skip_option();
        if (begins && name == "tabularx") skip_argument();
        if (begins && listed(name, " array tabular tabularx longtable alignat alignedat multicols minipage "))
            skip_argument();
        emit_break(token.place);
    }

    TokenCursor in_;
    const Token* first_;
    bool keep_braces_;
    bool in_matrix_ = false;
    std::size_t depth_ = 0;                     // of accents
    std::vector<bool> open_sets_;               // for each open \{, whether it became a parenthesis
    std::map<std::size_t, std::string> fonts_;  // by position in the output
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
