// From characters to tokens, for all forms at once: the form is recognised from the tokens.
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/source_text.hpp"
#include "io/read/token.hpp"

namespace topzeta::engine {
namespace {

bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_alphanumeric(char32_t c) { return is_digit(c) || is_letter(c); }

class Lexer {
public:
    explicit Lexer(std::u32string_view text)
        : text_(text),
          latex_(text.find_first_of(U"\\$") != std::u32string_view::npos),
          magma_((text.find(U"Algebra") != std::u32string_view::npos ||
                  text.find(U"Group") != std::u32string_view::npos) &&
                 text.find('|') != std::u32string_view::npos) {}

    Tokens run() && {
        while (position_ < text_.size()) {
            start_ = place_;
            is_spaced_ =
                position_ == 0 || is_one_of(to_utf8(plain_character(text_[position_ - 1])), {" ", "~", "\n"});
            if (!skip_comment() && !skip_bullet()) read_token();
        }
        if (!open_.empty()) {
            refuse(tokens_[open_.back()].place,
                   "this " + tokens_[open_.back()].description() + " is never closed");
        }
        if (!tokens_.empty() && tokens_.back().kind == Sort::line_break) place_ = tokens_.back().place;
        tokens_.push_back({Sort::end, place_, ""});
        return std::move(tokens_);
    }

private:
    using Sort = Token::Kind;

    char32_t raw() const { return position_ < text_.size() ? text_[position_] : 0; }
    char32_t peek(std::size_t ahead = 0) const {
        return position_ + ahead < text_.size() ? plain_character(text_[position_ + ahead]) : 0;
    }
    char take() {
        const char32_t c = peek();
        ++position_;
        place_ = c == '\n' ? Place{place_.line + 1, 1} : Place{place_.line, place_.column + 1};
        return static_cast<char>(c);
    }
    template <class Predicate>
    std::string take_while(Predicate&& wanted) {
        std::string word;
        while (position_ < text_.size() && wanted(peek())) word += take();
        return word;
    }
    std::string take_small(char (*plain)(char32_t)) {
        std::string word;
        for (; plain(raw()) != 0; take()) word += plain(raw());
        return word;
    }

    void emit(Sort kind, std::string text) {
        if (tokens_.size() >= max_tokens) {
            refuse(start_, "the input exceeds the limit of " + std::to_string(max_tokens) + " tokens");
        }
        const std::size_t limit = kind == Sort::number ? max_digits : max_name_length;
        if (text.size() > limit && kind != Sort::string) {
            refuse(start_,
                   in_quotes(text) + " exceeds the limit of " + std::to_string(limit) + " characters");
        }
        tokens_.push_back({kind, start_, std::move(text), is_spaced_});
        if (kind == Sort::symbol) match_bracket();
    }

    void match_bracket() {
        const Token& token = tokens_.back();
        if (token.opens()) open_.push_back(tokens_.size() - 1);
        if (open_.size() > max_nesting) {
            refuse(start_, "brackets are nested beyond the limit of " + std::to_string(max_nesting));
        }
        if (!token.closes()) return;
        if (open_.empty()) refuse(start_, "this " + token.description() + " closes nothing");
        const Token& opener = tokens_[open_.back()];
        if (std::string_view("() [] {}").find(opener.text + token.text) == std::string_view::npos) {
            refuse(start_, "this " + token.description() + " does not match the " + opener.description() +
                               " at line " + std::to_string(opener.place.line) + ", column " +
                               std::to_string(opener.place.column));
        }
        open_.pop_back();
    }

    // Elsewhere % and // could be meant as arithmetic, so they start a comment only at the start of a line.
    bool skip_comment() {
        const bool line_start = tokens_.empty() || tokens_.back().kind == Sort::line_break;
        if (text_.substr(position_).starts_with(U"```")) {  // Markdown's fence, with the name of a language
            take_while([](char32_t c) { return c == '`'; });
            std::size_t word = 0;
            while (is_letter(peek(word))) ++word;
            if (line_start && peek(word) == '\n') take_while(is_letter);
            return true;
        }
        if (peek() == '#' || (peek() == '%' && (latex_ || line_start)) ||
            (peek() == '/' && peek(1) == '/' && (magma_ || line_start))) {
            while (position_ < text_.size() && raw() != '\n') take();
            return true;
        }
        if (peek() != '/' || peek(1) != '*') return false;
        const std::size_t end = text_.find(U"*/", position_ + 2);
        if (end == std::u32string_view::npos) refuse(start_, "this comment is never closed with '*/'");
        while (position_ < end + 2) take();
        return true;
    }

    // The "•", "1." or "a)" of a list, where a line starts and no statement is unfinished.
    bool skip_bullet() {
        if (!tokens_.empty() && (tokens_.back().kind != Sort::line_break || !open_.empty() ||
                                 tokens_.end()[-2].is_any({"=", "+", "-", "*", "/", "^"})))
            return false;
        std::size_t length = 0;
        while (length < 3 && is_alphanumeric(peek(length))) ++length;
        const bool is_counter =
            length > 0 &&
            (peek(length) == ')' || (peek(length) == '.' && is_digit(peek()) && is_digit(peek(length - 1))));
        if (!(raw() == U'•' || is_counter) || peek(length + 1) != ' ') return false;
        for (std::size_t i = 0; i <= length; ++i) take();
        return true;
    }

    void read_token() {
        const char32_t c = peek();
        const char32_t before = position_ > 0 ? plain_character(text_[position_ - 1]) : U' ';
        if (c == ' ' || c == '~') {
            take();
        } else if (c == '\n') {
            take();
            if (!tokens_.empty() && tokens_.back().kind != Sort::line_break) emit(Sort::line_break, "");
        } else if (is_digit(c)) {
            read_number();
        } else if (is_letter(c)) {
            emit(Sort::name, take_while([&](char32_t d) {
                     return is_alphanumeric(d) || (d == '_' && is_letter(peek(1)));
                 }));
        } else if (c == '_') {
            read_subscript();
        } else if (c == '\'' &&
                   (is_alphanumeric(before) || before == '}' || !accented_letter(before).second.empty() ||
                    subscript_character(before) != 0)) {
            emit(Sort::subscript, take_while([](char32_t d) { return d == '\''; }));
        } else if (c == '\'' || c == '"') {
            read_string();
        } else if (c == '\\') {
            read_command();
        } else if (c > ' ' && c < 0x7F) {
            read_symbol();
        } else {
            read_special();
        }
    }

    void read_number() {
        std::string digits = take_while(is_digit);
        while (peek() == '\\' && peek(1) == '\n' && is_digit(peek(2))) {  // GAP breaks long numbers so
            take();
            take();
            digits += take_while(is_digit);
        }
        if (peek() != '.' || !is_digit(peek(1))) return emit(Sort::number, std::move(digits));
        while (peek() == '.' && is_digit(peek(1))) {
            digits += take();
            digits += take_while(is_digit);
        }
        emit(Sort::decimal, std::move(digits));
    }

    // X_+ is X_plus, L_{-1} is L_minus1, and L_{+1} is L1.
    static std::string signed_index(char sign, const std::string& digits) {
        return sign == '-' ? "minus" + digits : digits.empty() ? "plus" : digits;
    }

    void read_subscript() {
        take();
        take_while([](char32_t c) { return c == ' '; });
        if (is_digit(peek())) return emit(Sort::subscript, take_while(is_digit));
        if (is_letter(peek())) return emit(Sort::subscript, {take()});
        const auto take_signed = [&] {
            const char sign = take();
            return signed_index(sign, take_while(is_digit));
        };
        if (peek() == '+' || peek() == '-') return emit(Sort::subscript, take_signed());
        std::string index;
        if (peek() == '{') {
            take();
            index = peek() == '+' || peek() == '-'
                        ? take_signed()
                        : take_while([](char32_t c) { return is_alphanumeric(c) || c == ',' || c == ' '; });
            std::erase(index, ' ');
            std::ranges::replace(index, ',', '_');
        }
        if (index.empty() || peek() != '}') {
            refuse(start_,
                   "a subscript holds digits, letters and commas, or a sign, as in e_{10}; write out each "
                   "relation");
        }
        take();
        emit(Sort::subscript, std::move(index));
    }

    void read_string() {
        const char32_t quote = peek();
        take();
        std::string text;
        for (; position_ < text_.size() && peek() != quote && peek() != '\n'; take()) text += to_utf8(peek());
        if (peek() != quote) refuse(start_, "this quotation mark is never closed");
        take();
        emit(Sort::string, std::move(text));
    }

    void read_command() {
        take();
        if (is_letter(peek())) return emit(Sort::command, take_while(is_letter));
        if (peek() == '\n') {
            take();  // a continued line
        } else if (peek() >= ' ' && peek() < 0x7F) {
            emit(Sort::command, {take()});
        } else {
            refuse(start_, "a command must follow this backslash");
        }
    }

    void read_symbol() {
        if (text_.substr(position_).starts_with(U". . .")) {  // as a PDF has them
            for (int i = 0; i < 5; ++i) take();
            return emit(Sort::command, "dots");
        }
        std::string symbol{take()};
        for (const std::string_view pair : {":=", "=:", "<=", ">=", "==", "!=", "**", ".."}) {
            if (symbol == pair.substr(0, 1) && peek() == static_cast<char32_t>(pair[1])) symbol += take();
        }
        if (symbol == ".." && peek() == '.') {
            take();
            return emit(Sort::command, "dots");
        }
        emit(Sort::symbol, symbol == "==" || symbol == "=:" ? "=" : symbol == "**" ? "^" : symbol);
    }

    void read_special() {
        const char32_t c = raw();
        if (subscript_character(c) != 0) return emit(Sort::subscript, take_small(subscript_character));
        if (c == U'⁺' || (c == U'⁻' && superscript_character(peek(1)) == 0)) {
            take();
            return emit(Sort::subscript, c == U'⁺' ? "^plus" : "^minus");
        }
        if (superscript_character(c) != 0) {
            const std::string exponent = take_small(superscript_character);
            if (exponent.find('-', 1) != std::string::npos) refuse(start_, "this exponent is no integer");
            emit(Sort::symbol, "^");
            if (exponent[0] == '-') emit(Sort::symbol, "-");
            return emit(Sort::number, exponent.substr(exponent[0] == '-' ? 1 : 0));
        }
        take();
        if (c == U'₊' || c == U'₋')
            return emit(Sort::subscript,
                        signed_index(c == U'₊' ? '+' : '-', take_small(subscript_character)));
        if (const std::size_t index = std::u32string_view(U"ᵢⱼₖₗₘₙ").find(c);
            index != std::u32string_view::npos)
            return emit(Sort::subscript, {"ijklmn"[index]});
        if (const auto [letter, accent] = accented_letter(c); !accent.empty()) {
            if (letter != 0) emit(Sort::name, {letter});
            emit(Sort::subscript, accent_mark + std::string(accent));
            if (is_digit(peek())) emit(Sort::subscript, take_while(is_digit));
            return;
        }
        if (const std::size_t index = std::u32string_view(U"½⅓⅔¼¾⅙").find(c);
            index != std::u32string_view::npos) {
            emit(Sort::command, "frac");
            return emit(Sort::number, std::string("121323143416").substr(2 * index, 2));
        }
        if (const std::string command = latex_command(plain_character(c)); !command.empty())
            return emit(Sort::command, command);
        if (c <= 0x9F || c == 0xFFFD || (c >= 0xD800 && c <= 0xDFFF)) {
            refuse(start_, "this is not text in UTF-8 or UTF-16; save the file as plain text in UTF-8");
        }
        refuse(start_, "the character " + in_quotes(to_utf8(c)) + " has no meaning here");
    }

    std::u32string_view text_;
    bool latex_;
    bool magma_;
    std::size_t position_ = 0;
    Place place_{1, 1};
    Place start_;  // of the token being read
    bool is_spaced_ = false;
    Tokens tokens_;
    std::vector<std::size_t> open_;  // the brackets not yet closed
};

}  // namespace

Tokens tokenize(std::u32string_view text) { return Lexer(text).run(); }

}  // namespace topzeta::engine
