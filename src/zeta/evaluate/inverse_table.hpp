// The inverses that stage II needs again and again, modulo all the primes of some Moduli. The tables have a
// fixed size, and each number has one place in them.
#pragma once

#include "arith/montgomery_field.hpp"
#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

// Thrown when a prime divides a number that must be inverted, or a number is too large for the lanes.
struct UnsuitablePrime {};

class InverseTable {
public:
    explicit InverseTable(const Moduli& moduli);

    // 2^64 / n for each block, for n > 0: its product with a plain residue is in Montgomery's form.
    // Valid until the next call.
    const Lanes* inverse_of(std::uint64_t n) {
        const std::size_t place = n % places;
        if (numbers_[place] != n) [[unlikely]]
            invert(n);
        return &inverses_[place * blocks_];
    }

    const MontgomeryField& check_field(std::size_t i) const { return check_fields_[i]; }

    // 2^64 / weight at the check points. Valid until the next call.
    const CheckValues& inverse_at_checks(AffineFunction weight);

private:
    static constexpr std::size_t places = 2048;

    struct AtChecks {
        AffineFunction weight;
        CheckValues inverse;
    };

    void invert(std::uint64_t n);

    const Moduli& moduli_;
    std::size_t blocks_;
    std::vector<MontgomeryField> check_fields_;
    std::vector<std::uint64_t> numbers_;  // 0 for a free place
    std::unique_ptr<Lanes[]> inverses_;
    std::vector<AtChecks> at_checks_;  // likewise
};

}  // namespace topzeta::engine
