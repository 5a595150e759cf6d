// Integers from their residues, one prime after the other.
#pragma once

#include <span>
#include <vector>

#include "arith/prime_field.hpp"

namespace topzeta::engine {

class ChineseRemainders {
public:
    explicit ChineseRemainders(std::size_t count) : values_(count) {}

    // Missing residues are 0. Returns whether a value has changed.
    bool add(const PrimeField& field, std::span<const std::uint64_t> residues);

    const std::vector<Integer>& values() const { return values_; }  // those of least absolute value
    const Integer& modulus() const { return modulus_; }

private:
    std::vector<Integer> values_;
    Integer modulus_ = 1;
};

// The primes of modular algorithms descend from here.
inline constexpr std::uint64_t above_word_primes = std::uint64_t{1} << 61U;

}  // namespace topzeta::engine
