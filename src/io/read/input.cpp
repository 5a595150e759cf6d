// Recognises the form of a text, and hands it to the reader of that form.
#include "io/read/input.hpp"

#include "base/control.hpp"
#include "io/read/limits.hpp"
#include "io/read/name_text.hpp"
#include "io/read/readers.hpp"
#include "io/read/session.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace {

Input read_name(const std::string& name, Purpose purpose) {
    try {
        NamedAlgebra named = catalog_algebra(name, purpose);
        return {std::move(named.algebra),
                false,
                {},
                std::move(named.notes),
                named.depends_on_purpose ? name : ""};
    } catch (const InputError& error) {
        refuse({1, 1}, error.what());
    }
}

bool is_script(const Tokens& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if (tokens[i + 1].is_any({"(", "<"}) && is_constructor(tokens[i].text)) return true;
    }
    return false;
}

// Three brackets, after at most "T :=" or "return".
bool is_table(const Tokens& tokens) {
    const TokenCursor in(tokens);
    const std::size_t start = in.peek().is("return") ? 1 : in.peek(1).is_any({":=", "="}) ? 2 : 0;
    return !is_keyword(in.peek().text) && in.peek(start).is("[") && in.peek(start + 1).is("[") &&
           in.peek(start + 2).is_any({"[", "("});
}

// Drops the name that a paper gives to what it defines: "L_{5,6} = <..>", "g = (0,0,12)", "L_{6,19}(0): ..".
std::span<const Token> without_label(std::span<const Token> tokens) {
    if (tokens[0].kind != Token::Kind::name || is_keyword(tokens[0].text)) return tokens;
    const auto sign = std::ranges::find_if(tokens, [](const Token& token) {
        return token.is_any({"=", ":=", ":", "[", ";", "<"}) || token.kind == Token::Kind::line_break ||
               token.kind == Token::Kind::end;
    });
    if (!sign->is_any({"=", ":=", ":"})) return tokens;
    std::span<const Token> rest(sign + 1, tokens.end());
    if (rest[0].kind == Token::Kind::line_break) rest = rest.subspan(1);
    return sign->is(":") || rest[0].is("<") || is_salamon_tuple(rest) ? rest : tokens;
}

Input read_statements(std::span<const Token> tokens) {
    TokenCursor in(tokens);
    Statements statements = parse_statements(in);
    if (statements.list.empty())
        refuse({1, 1}, "the input is empty; state an algebra, such as 'rank 3; [e1,e2] = e3'");
    if (statements.has("variables")) return read_toric_datum(statements);
    if (is_group_presentation(statements)) return read_group_presentation(statements);
    return is_given_by_matrices(statements) ? read_matrices(statements) : read_ring(statements);
}

Input read_definition(std::u32string text) {
    blank_session(text);
    Tokens tokens = tokenize(std::exchange(text, {}));
    const bool has_constructor = is_script(tokens);
    tokens = without_markup(tokens, has_constructor);
    if (has_constructor || is_table(tokens)) return read_script(tokens);
    const std::span<const Token> body = without_label(tokens);
    return is_salamon_tuple(body) ? read_salamon_tuple(body) : read_statements(body);
}

}  // namespace

Input read_input(std::string_view bytes, Purpose purpose) {
    if (bytes.size() > max_input_bytes) {
        throw InputError("the input exceeds the limit of " + std::to_string(max_input_bytes >> 20U) + " MB");
    }
    std::u32string text = decode(bytes);
    if (const auto name = mere_name(text)) return read_name(*name, purpose);
    std::optional<Input> input =
        within_budget(max_reading_work, [&] { return read_definition(std::move(text)); });
    if (!input)
        throw InputError(
            "the input exceeds the limit on the work of reading it; use smaller numbers, powers or ranks");
    return std::move(*input);
}

Input for_purpose(Input input, Purpose purpose) {
    return input.open_text.empty() ? std::move(input) : read_input(input.open_text, purpose);
}

bool looks_like_name(std::string_view text) {
    try {
        return text.size() <= max_input_bytes && mere_name(decode(text)).has_value();
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace topzeta::engine
