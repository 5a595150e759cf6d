#include "arith/integer.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <memory>
#include <ostream>

#include "arith/power.hpp"
#include "base/control.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

static_assert(sizeof(long) == 8 && GMP_LIMB_BITS == 64, "topzeta needs a 64-bit platform");

std::uint64_t magnitude_of(std::int64_t value) {
    return static_cast<std::uint64_t>(value < 0 ? -value : value);
}

// Most operands have a few bits, and then Euclid's algorithm ends sooner than the binary one.
std::uint64_t small_gcd(std::uint64_t a, std::uint64_t b) {
    if (a < b) std::swap(a, b);
    while (b > 1) {
        a %= b;
        std::swap(a, b);
    }
    return b == 1 ? 1 : a;
}

using WordPair [[gnu::vector_size(16)]] = std::int64_t;

WordPair pair_at(const void* address) {
    WordPair pair;
    std::memcpy(&pair, address, sizeof pair);
    return pair;
}

bool fits_word(mpz_srcptr value) {
    std::int64_t word = 0;
    return mpz_fits_slong_p(value) != 0 && !__builtin_mul_overflow(mpz_get_si(value), 2, &word);
}

std::int64_t tagged(mpz_ptr value) { return reinterpret_cast<std::int64_t>(value) + 1; }

}  // namespace

Integer::Integer(mpz_srcptr value) : word_(fits_word(value) ? mpz_get_si(value) * 2 : clone(value)) {}

std::int64_t Integer::box(std::uint64_t magnitude, bool negative) {
    auto* value = new __mpz_struct;
    mpz_init_set_ui(value, magnitude);
    if (negative) mpz_neg(value, value);
    return tagged(value);
}

std::int64_t Integer::clone(mpz_srcptr value) {
    auto* copy = new __mpz_struct;
    mpz_init_set(copy, value);
    return tagged(copy);
}

void Integer::release(std::int64_t word) noexcept {
    mpz_clear(address_in(word));
    delete address_in(word);
}

bool Integer::all_small(const Integer* first, std::size_t count) {
    WordPair tags{};
    for (; count >= 8; count -= 8, first += 8)
        tags |= (pair_at(first) | pair_at(first + 2)) | (pair_at(first + 4) | pair_at(first + 6));
    if ((count & 4U) != 0) tags |= pair_at(first) | pair_at(first + 2);
    if ((count & 2U) != 0) tags |= pair_at(first + (count & 4U));
    return ((tags[0] | tags[1] | (count != 0 ? first[count - 1].word_ : 0)) & 1) == 0;
}

void Integer::copy(const Integer* first, std::size_t count, Integer* target) {
    if (all_small(first, count)) {
        std::memcpy(static_cast<void*>(target), static_cast<const void*>(first), count * sizeof(Integer));
    } else {
        std::uninitialized_copy_n(first, count, target);
    }
}

void Integer::destroy(Integer* first, std::size_t count) noexcept {
    if (!all_small(first, count)) std::destroy_n(first, count);
}

// The value as a read-only GMP integer, without allocation.
mpz_srcptr Integer::view(std::int64_t word, mpz_ptr storage, mp_limb_t& limb) {
    if ((word & 1) != 0) return address_in(word);
    limb = magnitude_of(word >> 1);
    return mpz_roinit_n(storage, &limb, int{word > 0} - int{word < 0});
}

std::int64_t Integer::apply(GmpOperation operation, std::int64_t a, std::int64_t b) {
    mpz_t a_storage;
    mpz_t b_storage;
    mp_limb_t a_limb = 0;
    mp_limb_t b_limb = 0;
    const mpz_srcptr x = view(a, a_storage, a_limb);
    const mpz_srcptr y = view(b, b_storage, b_limb);
    const bool is_linear = operation == mpz_add || operation == mpz_sub;
    spend(4 + mpz_size(x) + mpz_size(y) + (is_linear ? 0 : mpz_size(x) * mpz_size(y) / 8));
    Integer result = from_word(box(0, false));
    operation(result.big(), x, y);
    return fits_word(result.big()) ? 2 * mpz_get_si(result.big()) : std::exchange(result.word_, 0);
}

int Integer::compare(std::int64_t a, std::int64_t b) {
    mpz_t a_storage;
    mpz_t b_storage;
    mp_limb_t a_limb = 0;
    mp_limb_t b_limb = 0;
    return mpz_cmp(view(a, a_storage, a_limb), view(b, b_storage, b_limb));
}

std::optional<Integer> Integer::parse(std::string_view text) {
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; }))
        return {};
    const Integer value = from_word(box(0, false));
    mpz_set_str(value.big(), std::string(text).c_str(), 10);
    return Integer(value.big());
}

std::size_t Integer::bit_length() const {
    return is_small() ? std::bit_width(magnitude_of(small())) : mpz_sizeinbase(big(), 2);
}

std::uint64_t Integer::residue(std::uint64_t modulus) const {
    if (!is_small()) return mpz_fdiv_ui(big(), modulus);
    const std::uint64_t magnitude = magnitude_of(small());
    const std::uint64_t rest = magnitude < modulus ? magnitude : magnitude % modulus;
    return word_ < 0 && rest != 0 ? modulus - rest : rest;
}

std::uint64_t Integer::hash() const {
    return is_small() ? static_cast<std::uint64_t>(word_)
                      : hash_combine(mpz_getlimbn(big(), 0), bit_length());
}

std::string Integer::to_string() const {
    if (is_small()) return std::to_string(small());
    std::string text(mpz_sizeinbase(big(), 10) + 2, '\0');
    mpz_get_str(text.data(), 10, big());
    text.resize(text.find('\0'));
    return text;
}

void Integer::copy_to(mpz_ptr target) const {
    mpz_t storage;
    mp_limb_t limb = 0;
    mpz_set(target, view(word_, storage, limb));
}

Integer operator/(const Integer& a, const Integer& b) {
    ensure(!b.is_zero(), "division by zero");
    return Integer::both_small(a, b) ? Integer(a.small() / b.small())
                                     : Integer::from_word(Integer::apply(mpz_tdiv_q, a.word_, b.word_));
}

Integer operator%(const Integer& a, const Integer& b) {
    ensure(!b.is_zero(), "division by zero");
    return Integer::both_small(a, b) ? Integer(a.small() % b.small())
                                     : Integer::from_word(Integer::apply(mpz_tdiv_r, a.word_, b.word_));
}

Integer gcd(const Integer& a, const Integer& b) {
    return Integer::both_small(a, b) ? Integer(small_gcd(magnitude_of(a.small()), magnitude_of(b.small())))
                                     : Integer::from_word(Integer::apply(mpz_gcd, a.word_, b.word_));
}

Integer lcm(const Integer& a, const Integer& b) { return a.is_zero() ? a : abs(a / gcd(a, b) * b); }

Integer pow(Integer base, std::uint64_t exponent) { return power_by_squaring(std::move(base), exponent); }

Integer floor_mod(const Integer& a, const Integer& b) {
    const Integer rest = a % b;
    return rest.sign() * b.sign() < 0 ? rest + b : rest;
}

Integer floor_divide(const Integer& a, const Integer& b) { return (a - floor_mod(a, b)) / b; }

Bezout extended_gcd(const Integer& a, const Integer& b) {
    Bezout current{a, 1, 0};
    Bezout next{b, 0, 1};
    while (!next.gcd.is_zero()) {
        const Integer q = current.gcd / next.gcd;
        current = {current.gcd - q * next.gcd, current.x - q * next.x, current.y - q * next.y};
        std::swap(current, next);
    }
    return current.gcd.sign() < 0 ? Bezout{-current.gcd, -current.x, -current.y} : current;
}

std::ostream& operator<<(std::ostream& out, const Integer& a) { return out << a.to_string(); }

}  // namespace topzeta::engine
