// Sets of small numbers as rows of 64-bit words.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "arith/small_vector.hpp"

namespace topzeta::engine::bits {

using Word = std::uint64_t;
using View = std::span<const Word>;
using Set = SmallVector<Word, 4>;

constexpr std::size_t words_for(std::size_t count) { return (count + 63) / 64; }
inline bool test(View set, std::size_t i) { return (set[i / 64] >> (i % 64) & 1U) != 0; }
inline void insert(std::span<Word> set, std::size_t i) { set[i / 64] |= Word{1} << (i % 64); }

inline void erase(std::span<Word> set, std::size_t i) { set[i / 64] &= ~(Word{1} << (i % 64)); }

inline void intersect(std::span<Word> set, View other) {
    for (std::size_t w = 0; w < set.size(); ++w) set[w] &= other[w];
}

inline std::size_t count_common(View a, View b) {
    if (a.size() == 1) return static_cast<std::size_t>(std::popcount(a[0] & b[0]));
    std::size_t count = 0;
#pragma GCC unroll 4
    for (std::size_t w = 0; w < a.size(); ++w) count += static_cast<std::size_t>(std::popcount(a[w] & b[w]));
    return count;
}

inline std::size_t count(View set) { return count_common(set, set); }

inline bool is_subset(View a, View b) {
    if (a.size() == 1) return (a[0] & ~b[0]) == 0;
    Word outside = 0;
#pragma GCC unroll 4
    for (std::size_t w = 0; w < a.size(); ++w) outside |= a[w] & ~b[w];
    return outside == 0;
}

inline bool are_equal(View a, View b) {
    Word difference = 0;
#pragma GCC unroll 4
    for (std::size_t w = 0; w < a.size(); ++w) difference |= a[w] ^ b[w];
    return difference == 0;
}

// The least member of a set that is not empty.
inline std::size_t first(View set) {
    std::size_t w = 0;
    while (w + 1 < set.size() && set[w] == 0) ++w;
    return 64 * w + static_cast<std::size_t>(std::countr_zero(set[w]));
}

// The set of those among eight bytes that have this bit.
inline Word of_bytes(const std::uint8_t* bytes, unsigned bit) {
    Word word = 0;
    std::memcpy(&word, bytes, sizeof(word));
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    return (word >> bit & 0x0101010101010101U) * 0x0102040810204080U >> 56U;
}

// In each of the sets of this width, takes i out and lowers the members above it by one.
inline void close_gap(std::span<Word> sets, std::size_t words, std::size_t i) {
    const Word below = (Word{1} << (i % 64)) - 1;
    for (std::size_t k = i / 64; k < sets.size(); k += words)
        sets[k] = (sets[k] & below) | (sets[k] >> 1U & ~below);
    for (std::size_t w = i / 64 + 1; w < words; ++w) {
        for (std::size_t k = w; k < sets.size(); k += words) {
            sets[k - 1] |= sets[k] << 63U;
            sets[k] >>= 1U;
        }
    }
}

// Calls visit(i) in ascending order for the members i of the set whose words are word(0), word(1), ..
template <class WordAt, class Visit>
void for_each(std::size_t words, WordAt&& word, Visit&& visit) {
    for (std::size_t w = 0; w < words; ++w) {
        for (Word rest = word(w); rest != 0; rest &= rest - 1) {
            visit(64 * w + static_cast<unsigned>(std::countr_zero(rest)));
        }
    }
}

template <class Visit>
void for_each(View set, Visit&& visit) {
    for_each(
        set.size(), [&](std::size_t w) { return set[w]; }, visit);
}

}  // namespace topzeta::engine::bits
