// The inverses that stage II needs again and again, modulo all the primes of some Moduli.
#pragma once

#include <unordered_map>

#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

// Thrown when a prime divides a number that must be inverted.
struct UnsuitablePrime {};

class InverseTable {
public:
    explicit InverseTable(const Moduli& moduli) : moduli_(moduli) {}

    // One entry for each block. The pointers stay valid.
    const Lanes* value_of(std::int64_t n);
    const Lanes* inverse_of(std::int64_t n);

    // 1 / (slope * s + constant) at the check points.
    const CheckValues& inverse_at_checks(std::int64_t slope, std::int64_t constant);

    std::size_t bytes() const;

private:
    // A hash table, behind a small array that spares most lookups the hashing.
    class Table {
    public:
        template <class Encode>
        const Lanes* find_or_add(std::int64_t n, const Moduli& moduli, Encode&& encode);
        std::size_t size() const { return entries_.size(); }

    private:
        std::vector<std::pair<std::int64_t, const Lanes*>> recent_{2048};
        std::unordered_map<std::int64_t, std::vector<Lanes>> entries_;
    };

    const Moduli& moduli_;
    Table values_;
    Table inverses_;
    std::unordered_map<std::int64_t, CheckValues> at_checks_;
};

}  // namespace topzeta::engine
