#include "io/read/polynomial_layout.hpp"

namespace topzeta::engine {
namespace {

bool is_number_token(const Token& token) { return token.kind == Token::Kind::number; }
bool is_name_token(const Token& token) { return token.kind == Token::Kind::name; }
bool ends_operand(const Token& token) {
    return is_number_token(token) || is_name_token(token) || token.closes();
}

bool touches(const Token& left, const Token& right) {
    return left.place.line == right.place.line && left.place.column + left.text.size() == right.place.column;
}

// `in` stands at the first token of a line, after an operand.
void check_line_start(const TokenCursor& in, bool is_in_brackets) {
    const Token& token = in.peek();
    if (token.is("-") && !is_in_brackets) {
        refuse(token.place,
               "this line may go on with the polynomial above or begin another; end the line above with the "
               "sign, or "
               "with a comma");
    }
    if (is_name_token(token) || token.is("(")) {
        refuse(token.place,
               "this line may be a factor of the polynomial above or begin another; end the line above with "
               "* or "
               "with a comma");
    }
}

// `in` stands at a number that is no exponent.
void check_number(const TokenCursor& in) {
    const Token& number = in.peek();
    const Token& next = in.peek(1);
    if (!touches(number, next)) return;
    if (next.is(",") && is_number_token(in.peek(2)) && touches(next, in.peek(2))) {
        refuse(next.place,
               "this comma may belong to a number or part two polynomials; write a fraction such as 3/2 or a "
               "number "
               "without commas, or put a space after the comma");
    }
    if (!is_name_token(next) || (next.text[0] != 'e' && next.text[0] != 'E')) return;
    const bool has_signed_exponent = in.peek(2).is_any({"+", "-"}) && touches(next, in.peek(2)) &&
                                     is_number_token(in.peek(3)) && touches(in.peek(2), in.peek(3));
    if (next.text.size() == 1 ? has_signed_exponent : next.text[1] >= '0' && next.text[1] <= '9')
        refuse(number.place,
               "this may be a power of ten or a multiple of a variable; write out the number, or write *");
}

// `in` stands at a slash.
void check_denominator(const TokenCursor& in, bool follows_number) {
    const Token& after = in.peek(2);
    if (follows_number || !is_number_token(in.peek(1)) || !(is_name_token(after) || after.is("("))) return;
    const std::string number = in.peek(1).text;
    const std::string factor = is_name_token(after) ? after.text : "(..)";
    refuse(after.place, "this may be a factor, as in /" + number + '*' + factor +
                            ", or belong to the denominator, as in /(" + number + '*' + factor +
                            "); write * for a factor");
}

}  // namespace

void refuse_unclear_layout(const Tokens& tokens) {
    std::ptrdiff_t depth = 0;
    TokenCursor in(tokens);
    for (std::size_t i = 0; !in.at_end(); in.next(), ++i) {
        const Token& token = in.peek();
        const auto follows_caret = [&](std::size_t back) {
            return i > back && in.previous(back + 1).is("^");
        };
        if (i > 0 && token.place.line > in.previous().place.line && ends_operand(in.previous()))
            check_line_start(in, depth > 0);
        if (is_number_token(token) && !follows_caret(0)) check_number(in);
        if (token.is("/") && i > 0)
            check_denominator(in, is_number_token(in.previous()) && !follows_caret(1));
        if (token.is("^") && follows_caret(1))
            refuse(token.place, "a^b^c may be (a^b)^c or a^(b^c); write the parentheses");
        if (is_name_token(token) && token.text.size() == 1 && in.peek(1).is("(") &&
            is_number_token(in.peek(2)) && in.peek(3).is(")")) {
            refuse(token.place, "this may be a variable with an index or a product; write " + token.text +
                                    '_' + in.peek(2).text + " or " + in.peek(2).text + '*' + token.text);
        }
        depth += int{token.opens()} - int{token.closes()};
    }
}

}  // namespace topzeta::engine
