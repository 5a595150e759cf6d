// Integers of any size in one machine word.
//
// An even word 2v holds the value v, for |v| <= 2^62 (the upper end excluded). An odd word is the address of
// a GMP integer plus one. Values that fit are always small, so equal values have equal forms. Every operation
// checks for overflow before it commits, and falls back to GMP.
#pragma once

#include <gmp.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace topzeta::engine {

class Integer {
public:
    Integer() = default;

    template <std::integral T>
    Integer(T value) {  // NOLINT(google-explicit-constructor): integers are Integers
        if (__builtin_mul_overflow(value, 2, &word_)) [[unlikely]] {
            const auto bits = static_cast<std::uint64_t>(value);
            word_ = value > 0 ? box(bits, false) : box(0 - bits, true);
        }
    }
    explicit Integer(mpz_srcptr value);

    // Decimal digits with an optional minus sign; nothing if the text is anything else.
    static std::optional<Integer> parse(std::string_view text);

    // Without a check, for a value that is known to be small.
    static Integer from_small(std::int64_t value) { return from_word(2 * value); }

    Integer(const Integer& other) : word_(other.is_small() ? other.word_ : clone(other.big())) {}
    Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
    Integer& operator=(const Integer& other) { return *this = Integer(other); }
    Integer& operator=(Integer&& other) noexcept {
        std::swap(word_, other.word_);
        return *this;
    }
    [[gnu::always_inline]] ~Integer() {
        if (!is_small()) [[unlikely]]
            release(word_);
    }

    friend void swap(Integer& a, Integer& b) noexcept { std::swap(a.word_, b.word_); }

    // For arrays, with one test for all the entries. The target of a copy is raw memory.
    static bool all_small(const Integer* first, std::size_t count);
    static void copy(const Integer* first, std::size_t count, Integer* target);
    static void destroy(Integer* first, std::size_t count) noexcept;

    bool is_small() const { return (word_ & 1) == 0; }
    std::int64_t small() const { return word_ >> 1; }          // requires is_small()
    void set_small(std::int64_t value) { word_ = 2 * value; }  // requires the old and new values to be small
    // Whether -2^bits <= value < 2^bits, for bits < 61.
    bool fits_bits(unsigned bits) const {
        const std::uint64_t range = std::uint64_t{1} << (bits + 1);
        return ((static_cast<std::uint64_t>(word_) + range) & ~(2 * range - 2)) == 0;
    }
    static bool both_fit_bits(const Integer& a, const Integer& b, unsigned bits) {
        const std::uint64_t range = std::uint64_t{1} << (bits + 1);
        return (((static_cast<std::uint64_t>(a.word_) + range) |
                 (static_cast<std::uint64_t>(b.word_) + range)) &
                ~(2 * range - 2)) == 0;
    }
    bool is_zero() const { return word_ == 0; }
    bool is_one() const { return word_ == 2; }
    int sign() const { return is_small() ? int{word_ > 0} - int{word_ < 0} : mpz_sgn(big()); }
    std::size_t bit_length() const;                      // of the absolute value; 0 for 0
    std::uint64_t residue(std::uint64_t modulus) const;  // in 0 .. modulus - 1
    std::uint64_t hash() const;
    std::string to_string() const;
    void copy_to(mpz_ptr target) const;

    friend Integer operator+(const Integer& a, const Integer& b) {
        std::int64_t word = 0;
        if (!both_small(a, b) || __builtin_add_overflow(a.word_, b.word_, &word)) [[unlikely]]
            word = apply(mpz_add, a.word_, b.word_);
        return from_word(word);
    }
    friend Integer operator-(const Integer& a, const Integer& b) {
        std::int64_t word = 0;
        if (!both_small(a, b) || __builtin_sub_overflow(a.word_, b.word_, &word)) [[unlikely]]
            word = apply(mpz_sub, a.word_, b.word_);
        return from_word(word);
    }
    friend Integer operator*(const Integer& a, const Integer& b) {
        std::int64_t word = 0;
        if (!both_small(a, b) || __builtin_mul_overflow(a.small(), b.word_, &word)) [[unlikely]]
            word = apply(mpz_mul, a.word_, b.word_);
        return from_word(word);
    }
    // Rounds towards zero, as for the built-in types.
    friend Integer operator/(const Integer& a, const Integer& b);
    friend Integer operator%(const Integer& a, const Integer& b);
    Integer operator-() const { return Integer() - *this; }
    Integer& operator+=(const Integer& b) { return *this = *this + b; }
    Integer& operator-=(const Integer& b) { return *this = *this - b; }
    Integer& operator*=(const Integer& b) { return *this = *this * b; }
    Integer& operator/=(const Integer& b) { return *this = *this / b; }

    friend bool operator==(const Integer& a, const Integer& b) {
        return a.word_ == b.word_ || (!a.is_small() && !b.is_small() && mpz_cmp(a.big(), b.big()) == 0);
    }
    friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
        return both_small(a, b) ? a.word_ <=> b.word_ : compare(a.word_, b.word_) <=> 0;
    }

    friend Integer gcd(const Integer& a, const Integer& b);  // never negative

private:
    using GmpOperation = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

    static bool both_small(const Integer& a, const Integer& b) { return ((a.word_ | b.word_) & 1) == 0; }
    static Integer from_word(std::int64_t word) {
        Integer result;
        result.word_ = word;
        return result;
    }

    // The slow paths take and give bare words, so that the fast ones can keep their values in registers.
    static std::int64_t apply(GmpOperation operation, std::int64_t a, std::int64_t b);
    static int compare(std::int64_t a, std::int64_t b);
    static mpz_srcptr view(std::int64_t word, mpz_ptr storage, mp_limb_t& limb);
    static void release(std::int64_t word) noexcept;
    static std::int64_t box(std::uint64_t magnitude, bool negative);
    static std::int64_t clone(mpz_srcptr value);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the word is a tagged pointer
    static mpz_ptr address_in(std::int64_t word) { return reinterpret_cast<mpz_ptr>(word - 1); }
    mpz_ptr big() const { return address_in(word_); }

    std::int64_t word_ = 0;
};

inline Integer abs(const Integer& a) { return a.sign() < 0 ? -a : a; }
Integer lcm(const Integer& a, const Integer& b);
Integer pow(Integer base, std::uint64_t exponent);
Integer floor_divide(const Integer& a, const Integer& b);
Integer floor_mod(const Integer& a, const Integer& b);  // has the sign of b

struct Bezout {
    Integer gcd, x, y;  // gcd = x a + y b >= 0
};
Bezout extended_gcd(const Integer& a, const Integer& b);

std::ostream& operator<<(std::ostream& out, const Integer& a);

}  // namespace topzeta::engine
