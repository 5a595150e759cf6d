// Recognises the form of a text, and hands it to the reader of that form.
#include "io/read/input.hpp"

#include "base/control.hpp"
#include "io/read/limits.hpp"
#include "io/read/name_text.hpp"
#include "io/read/readers.hpp"
#include "io/read/session.hpp"
#include "io/read/source_text.hpp"
#include "io/read/summary.hpp"

namespace topzeta::engine {
namespace {

// A call of a constructor, or of any function in an assignment of GAP or Magma.
bool is_script(const Tokens& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if (!tokens[i + 1].is_any({"(", "<"}) || tokens[i].kind != Token::Kind::name) continue;
        const std::string& name = tokens[i].text;
        const bool is_function =
            name.size() > 7 && name[0] < 'a' && name.find_first_of("0123456789_") == std::string::npos;
        if (is_constructor(name) || (is_function && i > 0 && tokens[i - 1].is(":="))) return true;
    }
    return false;
}

// A matrix or a list of matrices, after at most "T :=" or "return".
bool is_table(const Tokens& tokens) {
    const TokenCursor in(tokens);
    const std::size_t start = in.peek().is("return") ? 1 : in.peek(1).is_any({":=", "="}) ? 2 : 0;
    if (is_keyword(in.peek().text) || !in.peek(start).is("[")) return false;
    const Token& entry = in.peek(start + 2);
    return in.peek(start + 1).is_any({"matrix", "Matrix"}) ||
           (in.peek(start + 1).is("[") &&
            (entry.is_any({"[", "(", "-"}) || entry.kind == Token::Kind::number));
}

std::size_t count_words(const Tokens& tokens) {
    return static_cast<std::size_t>(std::ranges::count_if(
        tokens, [](const Token& token) { return token.kind != Token::Kind::line_break; }));
}

bool has_markup(const Tokens& tokens) {
    return std::ranges::any_of(tokens, [](const Token& token) { return token.kind == Token::Kind::command; });
}

Input read_definition(std::u32string text, Purpose purpose) {
    const Session session = blank_session(text);
    Tokens tokens = tokenize(std::exchange(text, {}));
    const bool has_constructor = session.is_sage || is_script(tokens);
    const std::size_t words = has_markup(tokens) ? 0 : count_words(tokens);
    tokens = without_markup(tokens, has_constructor);
    if (has_constructor || is_table(tokens)) return read_script(tokens, purpose);
    const bool is_plain = !session.is_session && count_words(tokens) == words;
    Input input = read_relations(std::move(tokens), purpose);
    input.is_native = input.is_native && is_plain;
    const auto* algebra = std::get_if<Algebra>(&input.value);
    if (session.hirsch_length != 0 && algebra != nullptr && algebra->rank() != session.hirsch_length) {
        refuse({1, 1}, "GAP reports a group of Hirsch length " + std::to_string(session.hirsch_length) +
                           ", but prints only generators that occur in a relation; paste "
                           "PrintPcpPresentation(G, \"all\")");
    }
    return input;
}

// Whether each of the first two lines is a name of the catalogue.
bool is_list_of_names(std::u32string_view text) {
    std::size_t names = 0;
    for (std::size_t start = 0; names < 2 && start < std::min(text.size(), 4 * longest_catalog_name);) {
        const std::u32string_view line = text.substr(start, text.find('\n', start) - start);
        start += line.size() + 1;
        const std::size_t first = line.find_first_not_of(' ');
        if (first == std::u32string_view::npos || line[first] == '#') continue;
        try {
            catalog_algebra(mere_name(line).value_or(""));
        } catch (const InputError&) {
            return false;
        }
        ++names;
    }
    return names == 2;
}

}  // namespace

Input read_name(const std::string& name, Place place, Purpose purpose) {
    try {
        NamedAlgebra named = catalog_algebra(name, purpose);
        return {std::move(named.algebra), false, {}, std::move(named.notes), false, named.depends_on_purpose};
    } catch (const InputError& error) {
        refuse(place, error.what());
    }
}

Input read_input(std::string_view bytes, Purpose purpose) {
    if (bytes.size() > max_input_bytes) {
        throw InputError("the input exceeds the limit of " + std::to_string(max_input_bytes >> 20U) + " MB");
    }
    std::u32string text = decode(bytes);
    std::optional<Input> input;
    if (const auto name = mere_name(text)) {
        input = read_name(*name, {1, 1}, purpose);
    } else if (is_list_of_names(text)) {
        throw InputError(
            "these are several names; give one algebra at a time, or the list to 'topzeta batch'");
    } else {
        input = within_budget(max_reading_work, [&] { return read_definition(std::move(text), purpose); });
    }
    if (!input) {
        throw InputError(
            "the input exceeds the limit on the work of reading it; use smaller numbers, powers or ranks");
    }
    if (!input->is_native) input->notes.push_back("read as " + subject_text(*input));
    input->depends_on_purpose = input->depends_on_purpose && purpose == Purpose::unknown;
    if (input->depends_on_purpose) input->text = bytes;
    return std::move(*input);
}

Input for_purpose(Input input, Purpose purpose) {
    return input.depends_on_purpose ? read_input(input.text, purpose) : std::move(input);
}

bool looks_like_name(std::string_view text) {
    try {
        return text.size() <= max_input_bytes && mere_name(decode(text)).has_value();
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace topzeta::engine
