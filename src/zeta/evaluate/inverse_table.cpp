#include "zeta/evaluate/inverse_table.hpp"

namespace topzeta::engine {

InverseTable::InverseTable(const Moduli& moduli) : moduli_(moduli) {
    for (const PrimeField& field : moduli.check_fields) check_fields_.emplace_back(field.prime());
}

template <class Encode>
const Lanes* InverseTable::Table::find_or_add(std::int64_t n, const Moduli& moduli, Encode&& encode) {
    auto& [key, entry] = recent_[static_cast<std::size_t>(n) % recent_size];
    auto known = entries_.find(n);
    if (known == entries_.end()) {
        std::vector<Lanes> residues;
        residues.reserve(moduli.blocks.size());
        for (const LanePrimes& primes : moduli.blocks) residues.push_back(encode(primes));
        known = entries_.emplace(n, std::move(residues)).first;
    }
    key = n;
    return entry = known->second.data();
}

const Lanes* InverseTable::find_value(std::int64_t n) {
    return values_.find_or_add(n, moduli_, [&](const LanePrimes& primes) { return primes.encode(n); });
}

const Lanes* InverseTable::find_inverse(std::int64_t n) {
    return inverses_.find_or_add(n, moduli_, [&](const LanePrimes& primes) {
        const std::optional<Lanes> inverse = primes.encode_inverse(n);
        if (!inverse) throw UnsuitablePrime();
        return *inverse;
    });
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
        entry[i] = check_fields_[i].encode(check_fields_[i].encode(field.inverse(value)));
    }
    return at_checks_.emplace(key, entry).first->second;
}

std::size_t InverseTable::bytes() const {
    constexpr std::size_t per_entry = 100;  // of a hash table and its allocations, roughly
    return (values_.size() + inverses_.size()) * (per_entry + moduli_.blocks.size() * sizeof(Lanes)) +
           at_checks_.size() * per_entry;
}

}  // namespace topzeta::engine
