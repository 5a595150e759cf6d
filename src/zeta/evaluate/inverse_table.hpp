// The inverses that stage II needs again and again, modulo all the primes of some Moduli.
#pragma once

#include <unordered_map>

#include "arith/montgomery_field.hpp"
#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

// Thrown when a prime divides a number that must be inverted.
struct UnsuitablePrime {};

class InverseTable {
public:
    explicit InverseTable(const Moduli& moduli);

    // One entry for each block. The pointers stay valid.
    const Lanes* value_of(std::int64_t n) {
        const Lanes* const entry = values_.recent(n);
        return entry != nullptr ? entry : find_value(n);
    }
    const Lanes* inverse_of(std::int64_t n) {
        const Lanes* const entry = inverses_.recent(n);
        return entry != nullptr ? entry : find_inverse(n);
    }

    const MontgomeryField& check_field(std::size_t i) const { return check_fields_[i]; }

    // 2^128 / (slope * s + constant) at the check points: the power makes up for two of Montgomery's
    // reductions.
    const CheckValues& inverse_at_checks(std::int64_t slope, std::int64_t constant);

    std::size_t bytes() const;

private:
    // A hash table, behind a small array that spares most lookups the hashing.
    class Table {
    public:
        const Lanes* recent(std::int64_t n) const {
            const auto& [key, entry] = recent_[static_cast<std::size_t>(n) % recent_size];
            return key == n ? entry : nullptr;
        }
        template <class Encode>
        const Lanes* find_or_add(std::int64_t n, const Moduli& moduli, Encode&& encode);
        std::size_t size() const { return entries_.size(); }

    private:
        static constexpr std::size_t recent_size = 2048;
        std::vector<std::pair<std::int64_t, const Lanes*>> recent_{recent_size};
        std::unordered_map<std::int64_t, std::vector<Lanes>> entries_;
    };

    const Lanes* find_value(std::int64_t n);
    const Lanes* find_inverse(std::int64_t n);

    const Moduli& moduli_;
    std::vector<MontgomeryField> check_fields_;
    Table values_;
    Table inverses_;
    std::unordered_map<std::int64_t, CheckValues> at_checks_;
};

}  // namespace topzeta::engine
