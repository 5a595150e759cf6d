// Seeded random numbers that are the same on every platform (Steele, Lea and Flood's SplitMix64), and
// hashing.
#pragma once

#include <cstdint>

namespace topzeta::engine {

constexpr std::uint64_t scramble(std::uint64_t x) {
    x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27U)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31U);
}

constexpr std::uint64_t hash_combine(std::uint64_t seed, std::uint64_t value) {
    seed = (seed ^ value) * 0x9e3779b97f4a7c15U;
    return seed ^ (seed >> 29U);
}

class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15U); }

    // In 0 .. bound - 1.
    std::uint64_t below(std::uint64_t bound) { return next() % bound; }

    // In low .. high.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        return low + static_cast<std::int64_t>(below(static_cast<std::uint64_t>(high - low) + 1));
    }

private:
    std::uint64_t state_;
};

}  // namespace topzeta::engine
