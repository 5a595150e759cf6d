#include "io/read/name_text.hpp"

#include "io/read/readers.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace {

// The cross and the fraktur font stay, since each changes the meaning of a name.
std::string plain_text(std::u32string_view text) {
    std::string plain;
    bool in_comment = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        in_comment = c != '\n' && (in_comment || c == '#');
        if (in_comment) continue;
        const char raised = superscript_character(c);
        const char lowered = subscript_character(c);
        if (raised != 0 && i > 0 && superscript_character(text[i - 1]) == 0) plain += '^';
        if (lowered != 0 && i > 0 && subscript_character(text[i - 1]) == 0) plain += '_';
        if ((c >= 0x1D504 && c <= 0x1D537) || (c >= 0x1D56C && c <= 0x1D59F)) plain += "\\mathfrak";
        plain += raised != 0 || lowered != 0 ? std::string{std::max(raised, lowered)}
                                             : to_utf8(c == U'×' ? c : plain_character(c));
    }
    plain.erase(plain.find_last_not_of(" \n") + 1);
    return plain.erase(0, plain.find_first_not_of(" \n"));
}

// (0,0,12), g: (0,0,12) or 0,0,12, as opposed to (Z^2,0), (147A) and 147E(5).
bool looks_like_salamon(std::string_view text) {
    constexpr std::size_t none = std::string_view::npos;
    const std::string_view bare = text.substr(std::min(text.find_first_not_of("({$ "), text.size()));
    const bool starts_with_term =
        !bare.empty() && (bare[0] == '-' || bare[0] == 'e' || bare[0] == '0' ||
                          (bare[0] > '0' && bare[0] <= '9' && bare.find(',') != none));
    if (starts_with_term && (text[0] == '(' || bare.find(',') != none))
        return bare.find_first_of("ABCDEFGHIJKLMNOPQRSZ") == none;
    const std::size_t open = text.find('(');
    const std::size_t inner = text.find_first_not_of("( ", open);
    const std::size_t colon = text.find(':');
    if (colon < open && text.find(',', colon) != none) return true;
    return inner != none && text[inner] == '0' && text.find(',', inner) != none &&
           text.find_first_of("$\\") < open;
}

}  // namespace

std::optional<std::string> mere_name(std::u32string_view text) {
    const std::string name = plain_text(text);
    const bool is_quotient = name.find("]/") != std::string::npos;
    const auto is_foreign = [&](unsigned char c) {
        return c < ' ' || c == '=' || c == '|' || (!is_quotient && (c == '<' || c == '>'));
    };
    if (name.empty() || name.size() > longest_catalog_name || std::ranges::any_of(name, is_foreign))
        return std::nullopt;
    const std::string word = name.substr(0, name.find_first_of(" ;:[("));
    const bool is_definition =
        is_keyword(word) || is_constructor(word) || word.starts_with("Zeta.") || word == "return" ||
        (name[word.size()] == ' ' && !suggest_keyword(word).empty()) || name[0] == '[' || name[0] == '%' ||
        name.starts_with("// ") || (!is_quotient && name.find("\\langle") != std::string::npos) ||
        looks_like_salamon(name);
    return is_definition ? std::nullopt : std::optional(name);
}

}  // namespace topzeta::engine
