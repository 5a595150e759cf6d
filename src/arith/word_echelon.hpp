// Sparse rows modulo the prime 2^31 - 1, in echelon form. They serve to guess linear relations over Q, which
// the caller then checks exactly.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/rational.hpp"

namespace topzeta::engine {

class WordEchelon {
public:
    struct Entry {
        std::uint32_t column;
        std::uint32_t value;
    };
    using Row = std::vector<Entry>;  // nonzero entries, by decreasing column

    static std::uint32_t residue(const Rational& x);  // 0 if the prime divides the denominator

    // The fraction with numerator and denominator below 2^15 that is a / b, if there is one.
    static std::optional<Rational> fraction(std::uint32_t a, std::uint32_t b);

    // Only the columns from this one on become pivots. The others can record where a row came from.
    void reset(std::uint32_t first_column);

    std::size_t rank() const { return rank_; }

    // These change the row, by a nonzero factor and by multiples of the rows that are here.
    bool spans(Row& row);
    bool add(Row& row);     // returns whether the rank grew
    void reduce(Row& row);  // until it has no entry at a pivot

private:
    struct Range {
        std::uint32_t begin;
        std::uint32_t end;
    };

    bool cancel(Row& row, std::size_t position);

    std::uint32_t first_column_ = 0;
    std::vector<Entry> entries_;
    std::size_t rank_ = 0;
    std::vector<Range> at_pivot_;
    Row scratch_;
};

}  // namespace topzeta::engine
