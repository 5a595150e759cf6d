#include "io/report/printable.hpp"

#include <algorithm>

#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace {

constexpr char32_t unprintable_mark = 0xFFFD;

// Characters shown on each side of the caret: with the margin, an excerpt fits 100 columns.
constexpr std::size_t excerpt_reach = 42;

std::string printable_characters(std::u32string_view characters) {
    std::string text;
    for (const char32_t c : characters) {
        text += valid_utf8(c == '\t' ? U' ' : c != '\n' && is_control_character(c) ? unprintable_mark : c);
    }
    return text;
}

}  // namespace

bool is_control_character(char32_t c) {
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069);
}

std::string valid_utf8(char32_t c) { return to_utf8(c >= 0xD800 && c <= 0xDFFF ? unprintable_mark : c); }

std::string printable(std::string_view bytes) { return printable_characters(decode_utf8(bytes)); }

std::string source_excerpt(std::string_view input, std::size_t line, std::size_t column) {
    if (line == 0 || column == 0) return {};
    const std::u32string decoded = decode(input);
    std::u32string_view rest = decoded;
    for (std::size_t i = 1; i < line; ++i) {
        const std::size_t end = rest.find('\n');
        if (end == std::u32string_view::npos) return {};
        rest.remove_prefix(end + 1);
    }
    rest = rest.substr(0, rest.find('\n'));
    if (rest.empty()) return {};
    const std::size_t caret = std::min(column - 1, rest.size());
    const std::size_t first = rest.size() <= 2 * excerpt_reach ? 0 : caret - std::min(caret, excerpt_reach);
    const std::string before = first > 0 ? "..." : "";
    const std::string after = rest.size() > first + 2 * excerpt_reach ? "..." : "";
    const std::string number = std::to_string(line);
    return "  " + number + " | " + before + printable_characters(rest.substr(first, 2 * excerpt_reach)) +
           after + "\n  " + std::string(number.size(), ' ') + " | " +
           std::string(before.size() + caret - first, ' ') + "^\n";
}

}  // namespace topzeta::engine
