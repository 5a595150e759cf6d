// Sets of small numbers as rows of 64-bit words.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

namespace topzeta::engine::bits {

using Word = std::uint64_t;
using View = std::span<const Word>;

constexpr std::size_t words_for(std::size_t count) { return (count + 63) / 64; }
inline bool test(View set, std::size_t i) { return (set[i / 64] >> (i % 64) & 1U) != 0; }
inline void insert(std::span<Word> set, std::size_t i) { set[i / 64] |= Word{1} << (i % 64); }

inline void intersect(std::span<Word> set, View other) {
    for (std::size_t w = 0; w < set.size(); ++w) set[w] &= other[w];
}

inline std::size_t count_common(View a, View b) {
    if (a.size() == 1) return static_cast<std::size_t>(std::popcount(a[0] & b[0]));
    std::size_t count = 0;
    for (std::size_t w = 0; w < a.size(); ++w) count += static_cast<std::size_t>(std::popcount(a[w] & b[w]));
    return count;
}

inline std::size_t count(View set) { return count_common(set, set); }

inline bool is_subset(View a, View b) {
    for (std::size_t w = 0; w < a.size(); ++w) {
        if ((a[w] & ~b[w]) != 0) return false;
    }
    return true;
}

// Calls visit(i) for the members i in ascending order.
template <class Visit>
void for_each(View set, Visit&& visit) {
    for (std::size_t w = 0; w < set.size(); ++w) {
        for (Word rest = set[w]; rest != 0; rest &= rest - 1) {
            visit(64 * w + static_cast<std::size_t>(std::countr_zero(rest)));
        }
    }
}

}  // namespace topzeta::engine::bits
