#include "zeta/evaluate/inverse_table.hpp"

namespace topzeta::engine {

const Lanes* InverseTable::value_of(std::int64_t n) {
    std::vector<Lanes>& entry = values_[n];
    if (entry.empty()) {
        for (const LanePrimes& primes : moduli_.blocks) entry.push_back(primes.encode(n));
    }
    return entry.data();
}

const Lanes* InverseTable::inverse_of(std::int64_t n) {
    if (const auto known = inverses_.find(n); known != inverses_.end()) return known->second.data();
    std::vector<Lanes> entry;
    for (const LanePrimes& primes : moduli_.blocks) {
        const std::optional<Lanes> inverse = primes.encode_inverse(n);
        if (!inverse) throw UnsuitablePrime();
        entry.push_back(*inverse);
    }
    return inverses_.emplace(n, std::move(entry)).first->second.data();
}

const CheckValues& InverseTable::inverse_at_checks(std::int64_t slope, std::int64_t constant) {
    const std::int64_t key = slope * (std::int64_t{1} << 32U) + constant;
    if (const auto known = at_checks_.find(key); known != at_checks_.end()) return known->second;
    CheckValues entry{};
    for (std::size_t i = 0; i < check_count; ++i) {
        const PrimeField& field = moduli_.check_fields[i];
        const auto value = field.add(field.multiply(field.reduce(Integer(slope)), moduli_.check_points[i]),
                                     field.reduce(Integer(constant)));
        if (value == 0) throw UnsuitablePrime();
        entry[i] = field.inverse(value);
    }
    return at_checks_.emplace(key, entry).first->second;
}

std::size_t InverseTable::bytes() const {
    constexpr std::size_t per_entry = 100;  // of a hash table and its allocations, roughly
    return (values_.size() + inverses_.size()) * (per_entry + moduli_.blocks.size() * sizeof(Lanes)) +
           at_checks_.size() * per_entry;
}

}  // namespace topzeta::engine
