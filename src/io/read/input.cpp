// Recognises the form of a text, and hands it to the reader of that form.
#include "io/read/input.hpp"

#include "algebra/catalog/catalog.hpp"
#include "base/control.hpp"
#include "io/read/limits.hpp"
#include "io/read/readers.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace {

// The text without comments and typographic variants, if it is one line that defines nothing.
std::optional<std::string> as_name(std::u32string_view text) {
    std::string name;
    bool in_comment = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        in_comment = text[i] != '\n' && (in_comment || text[i] == '#');
        const char raised = superscript_character(text[i]);
        const char lowered = subscript_character(text[i]);
        if (in_comment) continue;
        if (raised != 0 && !name.empty() && superscript_character(text[i - 1]) == 0) name += '^';
        name += to_utf8(raised != 0 ? raised : lowered != 0 ? lowered : plain_character(text[i]));
    }
    name.erase(name.find_last_not_of(" \n") + 1);
    name.erase(0, name.find_first_not_of(" \n"));
    const auto is_foreign = [](char c) {
        return (c >= 0 && c < ' ') || std::string_view("=<>|").find(c) != std::string_view::npos;
    };
    if (name.empty() || std::ranges::any_of(name, is_foreign)) return std::nullopt;
    const std::string_view word = std::string_view(name).substr(0, name.find_first_of(" ;:[("));
    const bool has_definition =
        is_keyword(word) || name[0] == '[' || name[0] == '%' || name.starts_with("//") ||
        name.starts_with("/*") || name.find("Algebra(") != std::string::npos ||
        name.find("Group(") != std::string::npos || name.find("\\langle") != std::string::npos;
    const std::size_t inner = name.find_first_not_of("($ ");
    const bool is_tuple = name.find('(') < inner && inner != std::string::npos && name[inner] != 'Z';
    return has_definition || is_tuple ? std::nullopt : std::optional(name);
}

Input read_name(const std::string& name) {
    NamedAlgebra named = catalog_algebra(name);
    Input input;
    input.value = std::move(named.algebra);
    input.notes = std::move(named.notes);
    return input;
}

Input read_definition(const std::u32string& text) {
    const Tokens tokens = without_markup(tokenize(text), false);
    TokenCursor in(tokens);
    Statements statements = parse_statements(in);
    if (statements.list.empty())
        throw InputError("the input is empty; state an algebra, such as 'rank 3; [e1,e2] = e3'", 1, 1);
    return statements.has("variables") ? read_toric_datum(statements) : read_ring(statements);
}

}  // namespace

Input read_input(std::string_view bytes) {
    if (bytes.size() > max_input_bytes) {
        throw InputError("the input exceeds the limit of " + std::to_string(max_input_bytes >> 20U) + " MB");
    }
    std::u32string text = decode(bytes);
    if (const auto name = as_name(text)) return read_name(*name);
    blank_prompts(text);
    std::optional<Input> input = within_budget(max_reading_work, [&] { return read_definition(text); });
    if (!input)
        throw InputError(
            "the input exceeds the limit on the work of reading it; use smaller numbers, powers or ranks");
    return std::move(*input);
}

bool looks_like_name(std::string_view text) {
    return text.size() <= max_input_bytes && text.find('\0') == std::string_view::npos &&
           !text.starts_with("\xFF\xFE") && !text.starts_with("\xFE\xFF") && as_name(decode(text));
}

}  // namespace topzeta::engine
