#include "io/read/source_text.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"

namespace topzeta::engine {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

std::u32string decode_utf16(std::string_view bytes, bool big_endian) {
    if (bytes.size() % 2 != 0)
        throw InputError("the input looks like UTF-16, but has an odd number of bytes");
    std::u32string text;
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        const char32_t high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
        const char32_t unit = high << 8U | static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
        if (unit >> 10U == 0x37 && !text.empty() && text.back() >> 10U == 0x36) {
            text.back() = 0x10000 + ((text.back() & 0x3FFU) << 10U | (unit & 0x3FFU));
        } else {
            text += unit;
        }
    }
    return text;
}

// GAP colours its prompts, and a log of the terminal keeps the codes.
std::size_t colour_code_length(std::u32string_view text) {
    if (!text.starts_with(U"\x1B[")) return 0;
    const std::size_t end = text.find_first_not_of(U"0123456789;", 2);
    return end != std::u32string_view::npos && (text[end] == 'm' || text[end] == 'K') ? end + 1 : 0;
}

std::u32string decode_any(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) return decode_utf8(bytes.substr(3));
    if (bytes.starts_with("\xFF\xFE")) return decode_utf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return decode_utf16(bytes.substr(2), true);
    // Text has no zero bytes, but in UTF-16 every ASCII character has one.
    const std::size_t zero = bytes.substr(0, 16).find('\0');
    if (zero != std::string_view::npos && bytes.size() % 2 == 0 &&
        static_cast<std::size_t>(std::ranges::count(bytes, '\0')) * 4 >= bytes.size()) {
        return decode_utf16(bytes, zero % 2 == 0);
    }
    return decode_utf8(bytes);
}

}  // namespace

std::u32string decode_utf8(std::string_view bytes) {
    constexpr std::array<char32_t, 5> least_of_length = {0, 0, 0x80, 0x800, 0x10000};
    std::u32string text;
    text.reserve(bytes.size());
    for (std::size_t i = 0; i < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[i]);
        const std::size_t length = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        char32_t c = length == 1 ? lead : lead & (0xFFU >> length);
        std::size_t taken = 1;
        for (; taken < length && i + taken < bytes.size() && (bytes[i + taken] & 0xC0) == 0x80; ++taken) {
            c = c << 6U | (bytes[i + taken] & 0x3F);
        }
        const bool valid = length == 1 ? c < 0x80 : taken == length && c >= least_of_length[length];
        text += valid && c <= 0x10FFFF ? c : replacement_character;
        i += taken;
    }
    return text;
}

std::u32string decode(std::string_view bytes) {
    std::u32string text = decode_any(bytes);
    std::size_t length = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        if (c == '\r' && text[i + 1] == '\n') continue;
        if (const std::size_t skipped = colour_code_length(std::u32string_view(text).substr(i));
            skipped > 0) {
            i += skipped - 1;
            continue;
        }
        if (c == 0xFEFF || (c >= 0x200B && c <= 0x200F) || (c >= 0x2060 && c <= 0x2061))
            continue;  // no width
        text[length++] = c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029 ? '\n' : c;
    }
    text.resize(length);
    return text;
}

char32_t plain_character(char32_t c) {
    if (c >= ' ' && c < 0x80) return c;
    if (c >= 0x2000 && c <= 0x200A) return ' ';
    if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';  // full width
    if (c >= 0x1D400 && c <= 0x1D6A3) {                       // the bold, italic and other alphabets
        const char32_t letter = (c - 0x1D400) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    if (c >= 0x1D7CE && c <= 0x1D7FF) return '0' + (c - 0x1D7CE) % 10;
    if (c >= 0x1D6FC && c <= 0x1D714) return U'α' + (c - 0x1D6FC);  // italic Greek
    if (c == 0x1D716) return U'ε';
    // Each row is a character and then its variants.
    for (const std::u32string_view row :
         {U" \t\v\f\u00A0\u202F\u205F\u3000", U"-\u2212\u2010\u2011\u2012\u2013\u2014\u2015\uFE63",
          U"*\u00B7\u22C5\u2219\u2022\u00D7\u2217\u2218\u2062", U"/\u2044\u2215",
          U"<\u27E8\u2329\u3008\u2039", U">\u27E9\u232A\u3009\u203A", U"|\u2223\u2502", U":\u2236",
          U"'\u2018\u2019\u2032", U"\"\u201C\u201D", U"+\u2295", U"h\u210E", U"Q\u211A", U"Z\u2124"}) {
        if (row.find(c) != std::u32string_view::npos) return row[0];
    }
    return c;
}

char subscript_character(char32_t c) {
    return c >= 0x2080 && c <= 0x2089 ? static_cast<char>('0' + (c - 0x2080)) : '\0';
}

char superscript_character(char32_t c) {
    const std::size_t index = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").find(c);
    return index == std::u32string_view::npos ? '\0' : "0123456789-"[index];
}

std::string latex_command(char32_t c) {
    for (const std::u32string_view row :
         {U"αalpha", U"βbeta",   U"γgamma", U"δdelta", U"εepsilon", U"ϵepsilon", U"ζzeta",  U"ηeta",
          U"θtheta", U"λlambda", U"μmu",    U"νnu",    U"ξxi",      U"ρrho",     U"σsigma", U"τtau",
          U"ωomega", U"κkappa",  U"φphi",   U"ϕphi",   U"χchi",     U"ψpsi",     U"≤le",    U"⩽le",
          U"≥ge",    U"⩾ge",     U"…dots",  U"⋯dots",  U"√sqrt",    U"∧wedge"}) {
        if (row[0] == c) return {row.begin() + 1, row.end()};
    }
    return "";
}

std::pair<char, std::string_view> accented_letter(char32_t c) {
    struct Accent {
        std::string_view name;
        std::u32string_view marks, letters;
        std::string_view plain;
    };
    for (const Accent& accent :
         {Accent{"bar", U"\u0304\u0305", U"āēḡīōūȳĀĒḠĪŌŪȲ", "aegiouyAEGIOUY"},
          Accent{"tilde", U"\u0303", U"ãẽĩñõũṽỹÃẼĨÑÕŨṼỸ", "aeinouvyAEINOUVY"},
          Accent{"hat", U"\u0302", U"âĉêĝĥôŝûŵŷẑÂĈÊĜĤÔŜÛŴŶẐ", "aceghosuwyzACEGHOSUWYZ"}}) {
        if (accent.marks.find(c) != std::u32string_view::npos) return {'\0', accent.name};
        if (const std::size_t i = accent.letters.find(c); i != std::u32string_view::npos)
            return {accent.plain[i], accent.name};
    }
    return {};
}

std::string to_utf8(char32_t c) {
    if (c < 0x80) return {static_cast<char>(c)};
    const unsigned length = c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    std::string bytes(length, '\0');
    for (unsigned i = length - 1; i > 0; --i, c >>= 6U) bytes[i] = static_cast<char>(0x80U | (c & 0x3FU));
    bytes[0] = static_cast<char>(0xFF00U >> length | c);
    return bytes;
}

}  // namespace topzeta::engine
