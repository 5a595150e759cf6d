// Rows of bits, prepared for questions about 64 of them at a time, from a multiple of 64 on. There are two
// implementations with one interface, and has_avx2() chooses at run time.
#pragma once

#include <array>

#include "arith/avx2.hpp"
#include "polyhedra/bits.hpp"

namespace topzeta::engine {

class PortableRows {
public:
    static constexpr std::size_t most_counted = SIZE_MAX;

    // row(r) points to the words of a row, which has no bit from `columns` on.
    template <class Row>
    PortableRows(std::size_t count, std::size_t columns, const Row row)
        : count_(count), width_(bits::words_for(columns)) {
        words_.resize_for_overwrite(count * width_);
        for (std::size_t r = 0; r < count; ++r) {
            for (std::size_t w = 0; w < width_; ++w) words_[w * count + r] = row(r)[w];
        }
    }

    // The rows that share at least so many bits with the set, for least > 0. Above most_counted more may
    // pass.
    bits::Word sharing(std::size_t first, bits::View set, std::size_t least) const {
        bits::Word rows = 0;
        for (std::size_t r = std::min(first + 64, count_); r-- > first;) {
            auto common = static_cast<std::size_t>(std::popcount(words_[r] & set[0]));
            for (std::size_t w = 1; w < set.size() && w < width_; ++w)
                common += static_cast<std::size_t>(std::popcount(words_[w * count_ + r] & set[w]));
            rows += rows + (common >= least ? 1 : 0);
        }
        return rows;
    }

    // Column i lists the rows that have the bit 8 * byte + i.
    void write_columns(std::size_t first, std::size_t byte, std::array<bits::Word, 8>& columns) const {
        std::array<std::uint8_t, 64> bytes{};
        const std::size_t count = std::min<std::size_t>(64, count_ - first);
        for (std::size_t r = 0; r < count; ++r)
            bytes[r] = static_cast<std::uint8_t>(words_[byte / 8 * count_ + first + r] >> (byte % 8 * 8));
        for (unsigned i = 0; i < 8; ++i) {
            bits::Word rows = 0;
            for (std::size_t r = 0; r < count; r += 8) rows |= bits::of_bytes(&bytes[r], i) << r;
            columns[i] = rows;
        }
    }

private:
    std::size_t count_;
    std::size_t width_;
    SmallVector<bits::Word, 256> words_;  // word 0 of all rows, then word 1, ..
};

#ifdef __x86_64__
class Avx2Rows {
public:
    static constexpr std::size_t most_counted = 255;

    template <class Row>
    TOPZETA_AVX2 Avx2Rows(std::size_t count, std::size_t columns, const Row row) : bytes_((columns + 7) / 8) {
        const std::size_t bytes = bytes_;
        planes_.resize_for_overwrite(64 *
                                     (bytes * bits::words_for(count) + 3));  // four are written at a time
        for (std::size_t first = 0; first < count; first += 64) {
            const std::size_t size = std::min<std::size_t>(64, count - first);
            for (std::size_t byte = 0; byte < bytes; byte += 4) {
                std::uint8_t* const plane = &planes_[first * bytes + 64 * byte];
#pragma GCC unroll 8
                for (std::size_t k = 0; k < 256; k += 32)
                    _mm256_storeu_si256(reinterpret_cast<__m256i*>(plane + k), _mm256_setzero_si256());
                for (std::size_t r = 0; r < size; ++r) {
                    const bits::Word word = row(first + r)[byte / 8] >> (byte % 8 * 8);
#pragma GCC unroll 4
                    for (std::size_t k = 0; k < 4; ++k)
                        plane[64 * k + r] = static_cast<std::uint8_t>(word >> (8 * k));
                }
            }
        }
    }

    // A look-up counts the common bits of each half of a byte, and the sums stop at 255.
    TOPZETA_AVX2 bits::Word sharing(std::size_t first, bits::View set, std::size_t least) const {
        const auto* const byte = reinterpret_cast<const std::uint8_t*>(set.data());
        const std::uint8_t* plane = planes_.data() + first * bytes_;
        __m256i lower = _mm256_set1_epi8(static_cast<char>(most_counted - std::min(least, most_counted)));
        __m256i upper = lower;
        for (std::size_t k = 0; k < bytes_; ++k, plane += 64) {
            const __m256i low = counts_for(byte[k] & 15U);
            const __m256i high = counts_for(byte[k] >> 4U);
            lower = _mm256_adds_epu8(lower, look_up(low, high, load(plane)));
            upper = _mm256_adds_epu8(upper, look_up(low, high, load(plane + 32)));
        }
        const __m256i full = _mm256_set1_epi8(-1);
        return top_bits(_mm256_cmpeq_epi8(lower, full), _mm256_cmpeq_epi8(upper, full));
    }

    TOPZETA_AVX2 void write_columns(std::size_t first, std::size_t byte,
                                    std::array<bits::Word, 8>& columns) const {
        __m256i lower = load(&planes_[first * bytes_ + 64 * byte]);
        __m256i upper = load(&planes_[first * bytes_ + 64 * byte + 32]);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < 8; ++i) {
            columns[7 - i] = top_bits(lower, upper);
            lower = _mm256_add_epi8(lower, lower);
            upper = _mm256_add_epi8(upper, upper);
        }
    }

private:
    TOPZETA_AVX2 static __m256i load(const std::uint8_t* bytes) {
        return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
    }
    TOPZETA_AVX2 static bits::Word top_bits(__m256i lower, __m256i upper) {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(lower)) |
               bits::Word{static_cast<std::uint32_t>(_mm256_movemask_epi8(upper))} << 32U;
    }
    TOPZETA_AVX2 static __m256i look_up(__m256i low, __m256i high, __m256i bytes) {
        const __m256i half = _mm256_set1_epi8(15);
        return _mm256_add_epi8(_mm256_shuffle_epi8(low, bytes & half),
                               _mm256_shuffle_epi8(high, _mm256_srli_epi16(bytes, 4) & half));
    }
    // Entry x is the number of bits that x shares with these four.
    TOPZETA_AVX2 static __m256i counts_for(std::size_t four_bits) {
        static constexpr auto table = [] {
            std::array<std::uint8_t, 256> counts{};
            for (unsigned k = 0; k < counts.size(); ++k)
                counts[k] = static_cast<std::uint8_t>(std::popcount(k / 16 & k % 16));
            return counts;
        }();
        return _mm256_broadcastsi128_si256(
            _mm_loadu_si128(reinterpret_cast<const __m128i*>(&table[16 * four_bits])));
    }

    std::size_t bytes_;  // of a row
    SmallVector<std::uint8_t, 1024>
        planes_;  // for each 64 rows: their first bytes, then their second bytes, ..
};
#else
using Avx2Rows = PortableRows;
#endif

}  // namespace topzeta::engine
