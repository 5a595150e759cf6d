// Multiplication modulo an odd prime p < 2^62 without division (Montgomery 1985): x is stored as x * 2^64.
#pragma once

#include <algorithm>
#include <array>

#include "arith/prime_field.hpp"

namespace topzeta::engine {

// Values that are worked on together: one cache line.
constexpr std::size_t batch_size = 8;
struct alignas(64) Batch : std::array<std::uint64_t, batch_size> {};

class MontgomeryField {
public:
    explicit MontgomeryField(std::uint64_t prime) : prime_(prime), inverse_(prime) {
        for (int step = 0; step < 5; ++step) inverse_ *= 2 - prime * inverse_;  // Newton's, modulo 2^64
    }

    std::uint64_t encode(std::uint64_t x) const {
        return static_cast<std::uint64_t>((DoubleWord{x} << 64U) % prime_);
    }
    std::uint64_t decode(std::uint64_t x) const { return canonical(reduce(x)); }
    std::uint64_t canonical(std::uint64_t x) const { return std::min(x, x - prime_); }

    // x / 2^64 as a number below 2p, for x < p * 2^64.
    std::uint64_t reduce(DoubleWord x) const {
        const DoubleWord multiple = DoubleWord{static_cast<std::uint64_t>(x) * inverse_} * prime_;
        return static_cast<std::uint64_t>(x >> 64U) - static_cast<std::uint64_t>(multiple >> 64U) + prime_;
    }

    // Below p.
    Batch multiply(const Batch& a, const Batch& b) const {
        Batch product;
        for (std::size_t i = 0; i < a.size(); ++i) product[i] = canonical(reduce(DoubleWord{a[i]} * b[i]));
        return product;
    }

private:
    std::uint64_t prime_;
    std::uint64_t inverse_;
};

}  // namespace topzeta::engine
