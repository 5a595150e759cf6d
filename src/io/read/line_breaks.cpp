// Which line breaks end a statement. A break ends nothing inside brackets or next to a sign. After an = and
// before a minus, only typeset text may go on with another equation: in plain text that would join an
// unfinished statement to the next.
#include "io/read/token.hpp"

namespace topzeta::engine {
namespace {

bool starts_equation(const Tokens& tokens, std::size_t start) {
    for (std::size_t i = start; i < tokens.size() && tokens[i].kind != Token::Kind::line_break; ++i) {
        if (tokens[i].is("=")) return true;
    }
    return false;
}

}  // namespace

void drop_idle_breaks(Tokens& tokens, bool typeset) {
    std::size_t length = 0;
    std::ptrdiff_t depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += int{tokens[i].opens()} - int{tokens[i].closes()};
        if (tokens[i].kind == Token::Kind::line_break) {
            if (length == 0 || depth > 0 || tokens[i + 1].kind == Token::Kind::line_break) continue;
            const Token& before = tokens[length - 1];
            const Token& after = tokens[i + 1];
            if (before.is_any({"+", "-", "*", "/", "^", "∧", ":="}) || after.is_any({"=", "+", "*", "^"}))
                continue;
            const bool may_go_on = !before.is_any({",", ";"}) && (before.is("=") || after.is("-"));
            if (may_go_on && (typeset || !starts_equation(tokens, i + 1))) continue;
        }
        if (length != i) tokens[length] = std::move(tokens[i]);
        ++length;
    }
    tokens.resize(length);
}

}  // namespace topzeta::engine
