// Arithmetic modulo eight primes below 2^31 at once, in Montgomery's form: x is stored as x * 2^32.
//
// There are two implementations with one interface. Code that is a template on it is compiled for both, and
// has_avx2() chooses at run time.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "arith/avx2.hpp"
#include "arith/integer.hpp"

namespace topzeta::engine {

constexpr std::size_t lane_count = 8;

// Not aligned, since allocating aligned memory is several times slower.
struct Lanes {
    std::array<std::uint32_t, lane_count> lane;

    friend bool operator==(const Lanes&, const Lanes&) = default;
};

struct alignas(sizeof(Lanes)) LanePrimes {
    Lanes prime;
    Lanes inverse;  // of the prime, modulo 2^32
    Lanes square;   // 2^64 modulo the prime

    // The eight largest primes below the bound, which is at most 2^31.
    static LanePrimes below(std::uint32_t bound);

    Lanes encode(const Integer& value) const;
    Lanes decode(const Lanes& x) const;                               // the plain residues
    std::optional<Lanes> encode_inverse(const Integer& value) const;  // nothing if a prime divides the value
};

// The result may be one of the operands.
struct PortableLanes {
    static void clear(Lanes& x) { x = Lanes(); }
    static void copy(Lanes& result, const Lanes& x) { result = x; }
    // The plain residues of a number with at most 30 bits and a sign.
    static void spread(Lanes& result, std::int32_t value, const LanePrimes& m) {
        for (std::size_t i = 0; i < lane_count; ++i)
            result.lane[i] = static_cast<std::uint32_t>(value) + (value < 0 ? m.prime.lane[i] : 0);
    }
    static void add(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        Lanes sum;  // in this form the compiler uses the vectors that every processor has
        for (std::size_t i = 0; i < lane_count; ++i) {
            const std::uint32_t excess = a.lane[i] + b.lane[i] - m.prime.lane[i];
            sum.lane[i] = excess + (m.prime.lane[i] & (0 - (excess >> 31U)));
        }
        result = sum;
    }
    static void subtract(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        for (std::size_t i = 0; i < lane_count; ++i) {
            const std::uint32_t difference = a.lane[i] - b.lane[i];
            result.lane[i] = std::min(difference, difference + m.prime.lane[i]);
        }
    }
    static void multiply(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        for (std::size_t i = 0; i < lane_count; ++i) {
            const std::uint64_t product = std::uint64_t{a.lane[i]} * b.lane[i];
            const std::uint64_t quotient = static_cast<std::uint32_t>(product) * m.inverse.lane[i];
            const auto high = static_cast<std::uint32_t>((product - quotient * m.prime.lane[i]) >> 32U);
            result.lane[i] = std::min(high, high + m.prime.lane[i]);
        }
    }
};

#ifdef __x86_64__
struct Avx2Lanes {
    // The compiler would store these two in halves, which stalls the next load of the whole.
    TOPZETA_AVX2 static void clear(Lanes& x) { store(x, _mm256_setzero_si256()); }
    TOPZETA_AVX2 static void copy(Lanes& result, const Lanes& x) { store(result, load(x)); }
    TOPZETA_AVX2 static void spread(Lanes& result, std::int32_t value, const LanePrimes& m) {
        store_signed(result, _mm256_set1_epi32(value), m);
    }
    TOPZETA_AVX2 static void add(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        const __m256i sum = _mm256_add_epi32(load(a), load(b));
        store(result, _mm256_min_epu32(sum, _mm256_sub_epi32(sum, load(m.prime))));
    }
    TOPZETA_AVX2 static void subtract(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        store_signed(result, _mm256_sub_epi32(load(a), load(b)), m);
    }
    TOPZETA_AVX2 static void multiply(Lanes& result, const Lanes& a, const Lanes& b, const LanePrimes& m) {
        const __m256i even = reduce(load(a), load(b), load(m.inverse), load(m.prime));
        const __m256i odd = reduce(high(load(a)), high(load(b)), high(load(m.inverse)), high(load(m.prime)));
        store_signed(result, _mm256_blend_epi32(high(even), odd, 0xAA), m);
    }

private:
    TOPZETA_AVX2 static __m256i load(const Lanes& x) {
        return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(&x));
    }
    TOPZETA_AVX2 static void store(Lanes& x, __m256i value) {
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(&x), value);
    }
    TOPZETA_AVX2 static void store_signed(Lanes& x, __m256i value, const LanePrimes& m) {
        store(x, _mm256_min_epu32(value, _mm256_add_epi32(value, load(m.prime))));
    }
    TOPZETA_AVX2 static __m256i high(__m256i x) {  // free if x comes from memory
        return _mm256_castps_si256(_mm256_movehdup_ps(_mm256_castsi256_ps(x)));
    }
    TOPZETA_AVX2 static __m256i reduce(__m256i a, __m256i b, __m256i inverse, __m256i prime) {
        const __m256i product = _mm256_mul_epu32(a, b);
        return _mm256_sub_epi64(product, _mm256_mul_epu32(_mm256_mul_epu32(product, inverse), prime));
    }
};
#else
using Avx2Lanes = PortableLanes;
#endif

}  // namespace topzeta::engine
