#include "jobs/format/text.hpp"

#include "arith/prime_field.hpp"

namespace topzeta::engine::jobs {
namespace {

constexpr std::string_view checksum_mark = "\nchecksum ";
constexpr std::size_t checksum_digits = 32;
constexpr std::string_view hex_digits = "0123456789abcdef";

Integer parse_integer(std::string_view text) {
    auto value = Integer::parse(text);
    if (!value) throw Damaged("a number is malformed");
    return std::move(*value);
}

Rational parse_rational(std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) return parse_integer(text);
    const Integer denominator = parse_integer(text.substr(slash + 1));
    require(denominator.sign() > 0, "a fraction is malformed");
    return {parse_integer(text.substr(0, slash)), denominator};
}

}  // namespace

std::string checksum(std::string_view text) {
    constexpr DoubleWord prime = (DoubleWord{1} << 88U) + 0x13bU;
    DoubleWord hash = DoubleWord{0x6c62272e07bb0142U} << 64U | 0x62b821756295c58dU;
    for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * prime;
    std::string digits(checksum_digits, '0');
    for (std::size_t i = checksum_digits; i-- > 0; hash >>= 4U)
        digits[i] = hex_digits[static_cast<std::size_t>(hash & 15U)];
    return digits;
}

std::string seal(std::string lines) {
    const std::string sum = checksum(lines);
    return std::move(lines).append(checksum_mark.substr(1)).append(sum).append("\n");
}

bool holds_section(std::string_view text) {
    const std::size_t mark = text.find(checksum_mark);
    return mark != std::string_view::npos && mark + checksum_mark.size() + checksum_digits < text.size();
}

std::string_view unseal(std::string_view& text) {
    require(holds_section(text), "it ends before its checksum");
    const std::size_t mark = text.find(checksum_mark);
    const std::string_view lines = text.substr(0, mark + 1);
    text.remove_prefix(mark + checksum_mark.size());
    require(text.starts_with(checksum(lines) + '\n'), "its checksum is wrong");
    text.remove_prefix(checksum_digits + 1);
    return lines;
}

Writer& Writer::line(std::string_view keyword) {
    if (!text_.empty()) text_ += '\n';
    text_ += keyword;
    return *this;
}

Writer& Writer::word(std::string_view text) {
    text_ += ' ';
    text_ += text;
    return *this;
}

Writer& Writer::string(std::string_view text) {
    text_ += " \"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= ' ' && c != '"' && c != '%') {
            text_ += c;
        } else {
            text_ += {'%', hex_digits[byte / 16], hex_digits[byte % 16]};
        }
    }
    text_ += '"';
    return *this;
}

void Reader::skip_blanks() {
    while (text_.starts_with(' ') || text_.starts_with('\n')) text_.remove_prefix(1);
}

std::string_view Reader::word() {
    skip_blanks();
    std::size_t end = 0;
    while (end < text_.size() && text_[end] != ' ' && text_[end] != '\n') ++end;
    const std::string_view result = text_.substr(0, end);
    text_.remove_prefix(end);
    return result;
}

bool Reader::accept(std::string_view keyword) {
    Reader ahead = *this;
    if (ahead.word() != keyword) return false;
    *this = ahead;
    return true;
}

Reader& Reader::expect(std::string_view keyword) {
    if (!accept(keyword)) throw Damaged("the word '" + std::string(keyword) + "' is missing");
    return *this;
}

void Reader::expect_end() { require(word().empty(), "it goes on after its end"); }

Integer Reader::integer() { return parse_integer(word()); }

std::string Reader::string() {
    skip_blanks();
    const std::size_t end = text_.find('"', 1);
    require(text_.starts_with('"') && end != std::string_view::npos, "a string is malformed");
    std::string result;
    for (std::size_t i = 1; i < end; ++i) {
        if (text_[i] != '%') {
            result += text_[i];
            continue;
        }
        require(i + 2 < end, "a string is malformed");
        result += static_cast<char>(16 * hex_digits.find(text_[i + 1]) + hex_digits.find(text_[i + 2]));
        i += 2;
    }
    text_.remove_prefix(end + 1);
    return result;
}

std::vector<Rational> Reader::rationals() {
    std::string_view list = word();
    require(list.starts_with('[') && list.ends_with(']'), "a list is malformed");
    std::vector<Rational> entries;
    for (list.remove_prefix(1); list.size() > 1;) {
        const std::size_t end = std::min(list.find(','), list.size() - 1);
        entries.push_back(parse_rational(list.substr(0, end)));
        list.remove_prefix(end + 1);
    }
    return entries;
}

std::vector<Integer> Reader::integers() {
    std::vector<Integer> entries;
    for (const Rational& entry : rationals()) {
        require(entry.is_integer(), "a fraction stands for an integer");
        entries.push_back(entry.numerator());
    }
    return entries;
}

}  // namespace topzeta::engine::jobs
