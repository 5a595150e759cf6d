// The words in which a job folder is written, and the checksum that seals them. docs/job-format.md has the
// grammar.
#pragma once

#include <stdexcept>
#include <vector>

#include "arith/rational.hpp"

namespace topzeta::engine::jobs {

// Each format only adds words to the one before, so one reader serves all.
constexpr unsigned format_version = 2;
inline bool is_known_format(const Integer& version) { return version >= 1 && version <= format_version; }

// A file is not what was written.
class Damaged : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
    if (!holds) throw Damaged(otherwise);
}

// FNV-1a with 128 bits (Fowler, Noll and Vo), in hexadecimal.
std::string checksum(std::string_view text);

// A section is some lines, followed by a line with their checksum.
std::string seal(std::string lines);

// Takes the first section off the text, and returns its lines.
std::string_view unseal(std::string_view& text);

// Whether the text is long enough for unseal() to judge it.
bool holds_section(std::string_view text);

class Writer {
public:
    Writer& line(std::string_view keyword);
    Writer& word(std::string_view text);
    Writer& integer(const Integer& n) { return word(n.to_string()); }
    Writer& string(std::string_view text);  // any bytes, as one word

    // [1,-2,3/4]
    template <class Numbers>
    Writer& list(const Numbers& numbers) {
        text_ += " [";
        for (const auto& number : numbers) {
            if (text_.back() != '[') text_ += ',';
            text_ += Rational(number).to_string();
        }
        text_ += ']';
        return *this;
    }

    std::string sealed() && { return seal(std::move(text_) + '\n'); }

private:
    std::string text_;
};

// Throws Damaged at anything unexpected.
class Reader {
public:
    explicit Reader(std::string_view text) : text_(text) {}

    bool is_at(char first) {
        skip_blanks();
        return text_.starts_with(first);
    }
    bool accept(std::string_view keyword);
    Reader& expect(std::string_view keyword);
    void expect_end();

    std::string_view word();
    Integer integer();
    std::string string();
    std::vector<Rational> rationals();
    std::vector<Integer> integers();

    template <std::integral T>
    static T narrow(const Integer& n) {
        require(n.is_small() && std::in_range<T>(n.small()), "a number is out of range");
        return static_cast<T>(n.small());
    }

    template <std::integral T = std::size_t>
    T small() {
        return narrow<T>(integer());
    }

private:
    void skip_blanks();

    std::string_view text_;
};

}  // namespace topzeta::engine::jobs
