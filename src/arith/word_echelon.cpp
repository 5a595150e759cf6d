#include "arith/word_echelon.hpp"

#include "arith/prime_field.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

constexpr std::uint64_t mersenne_prime = (1U << 31U) - 1;

std::uint32_t modulo_mersenne(std::uint64_t x) { return static_cast<std::uint32_t>(x % mersenne_prime); }

}  // namespace

std::uint32_t WordEchelon::residue(const Rational& x) {
    return static_cast<std::uint32_t>(x.is_integer() ? x.numerator().residue(mersenne_prime)
                                                     : PrimeField(mersenne_prime).reduce(x).value_or(0));
}

// Euclid's algorithm, stopped halfway (Wang 1981).
std::optional<Rational> WordEchelon::fraction(std::uint32_t a, std::uint32_t b) {
    constexpr std::int64_t bound = 1 << 15;
    std::int64_t remainder = modulo_mersenne(a * PrimeField(mersenne_prime).inverse(b));
    std::int64_t cofactor = 1;
    for (std::int64_t earlier = mersenne_prime, earlier_cofactor = 0; remainder >= bound;) {
        const std::int64_t quotient = earlier / remainder;
        earlier = std::exchange(remainder, earlier - quotient * remainder);
        earlier_cofactor = std::exchange(cofactor, earlier_cofactor - quotient * cofactor);
    }
    if (std::abs(cofactor) >= bound) return std::nullopt;
    return Rational(remainder, cofactor);
}

void WordEchelon::reset(std::uint32_t first_column) {
    first_column_ = first_column;
    entries_.clear();
    rank_ = 0;
    at_pivot_.clear();
}

// False if no row has its pivot at that entry.
bool WordEchelon::cancel(Row& row, std::size_t position) {
    const auto [column, value] = row[position];
    if (column >= at_pivot_.size() || at_pivot_[column].end == 0) return false;
    const Entry* other = entries_.data() + at_pivot_[column].begin;
    const Entry* const end = entries_.data() + at_pivot_[column].end;
    spend(2 + (row.size() + static_cast<std::size_t>(end - other)) / 2);
    const std::uint64_t own_factor = other->value;
    const std::uint64_t other_factor = mersenne_prime - value;
    scratch_.clear();
    for (auto own = row.begin(); own != row.end() || other != end;) {
        const std::uint32_t next =
            std::max(own != row.end() ? own->column : 0, other != end ? other->column : 0);
        std::uint64_t sum = 0;
        if (own != row.end() && own->column == next) sum += own_factor * (own++)->value;
        if (other != end && other->column == next) sum += other_factor * (other++)->value;
        if (const std::uint32_t x = modulo_mersenne(sum); x != 0) scratch_.push_back({next, x});
    }
    row.swap(scratch_);
    return true;
}

bool WordEchelon::spans(Row& row) {
    while (!row.empty() && row[0].column >= first_column_) {
        if (!cancel(row, 0)) return false;
    }
    return true;
}

bool WordEchelon::add(Row& row) {
    if (spans(row)) return false;
    if (row[0].column >= at_pivot_.size()) at_pivot_.resize(row[0].column + 64);
    const auto begin = static_cast<std::uint32_t>(entries_.size());
    entries_.insert(entries_.end(), row.begin(), row.end());
    at_pivot_[row[0].column] = {begin, static_cast<std::uint32_t>(entries_.size())};
    ++rank_;
    return true;
}

void WordEchelon::reduce(Row& row) {
    for (std::size_t position = 0; position < row.size();) {
        if (!cancel(row, position)) ++position;
    }
}

}  // namespace topzeta::engine
