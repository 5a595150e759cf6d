// A DenseRow over Q, as integers over one denominator. A step then needs one gcd, where fractions would need
// several for each entry, and it works in place.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "groebner/coefficients.hpp"

namespace topzeta::engine {

class RationalRow {
public:
    using Columns = std::span<const std::uint32_t>;

    RationalRow(const ExactCoefficients& /*field*/, std::size_t size) : entries_(size) {}

    void load(Columns columns, std::span<const Number> values);
    bool is_zero(std::uint32_t column) const { return mpz_sgn(entries_[column].value) == 0; }
    Number take(std::uint32_t column);

    // The values are remembered by their address, so they must neither move nor change.
    void eliminate(Columns columns, std::span<const Number> values);

private:
    struct Big {
        Big() { mpz_init(value); }
        Big(const Big&) = delete;
        Big& operator=(const Big&) = delete;
        ~Big() { mpz_clear(value); }

        mpz_t value;
    };

    // The values times their least common denominator, and then that.
    static std::vector<Big> cleared(std::span<const Number> values);

    std::vector<Big> entries_;
    Big denominator_;
    Big factor_;
    Big scale_;
    std::unordered_map<const Number*, std::vector<Big>> pivots_;
};

}  // namespace topzeta::engine
