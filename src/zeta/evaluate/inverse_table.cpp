#include "zeta/evaluate/inverse_table.hpp"

namespace topzeta::engine {

InverseTable::InverseTable(const Moduli& moduli)
    : moduli_(moduli),
      blocks_(moduli.blocks.size()),
      numbers_(places),
      inverses_(std::make_unique_for_overwrite<Lanes[]>(places * blocks_)),
      at_checks_(places) {
    for (const PrimeField& field : moduli.check_fields) check_fields_.emplace_back(field.prime());
}

void InverseTable::invert(std::uint64_t n) {
    const std::size_t place = n % places;
    numbers_[place] = 0;
    for (std::size_t b = 0; b < blocks_; ++b) {
        const LanePrimes& primes = moduli_.blocks[b];
        const std::optional<Lanes> inverse = primes.encode_inverse(n);
        if (!inverse) throw UnsuitablePrime();
        PortableLanes::multiply(inverses_[place * blocks_ + b], *inverse, primes.square, primes);
    }
    numbers_[place] = n;
}

const CheckValues& InverseTable::inverse_at_checks(AffineFunction weight) {
    const auto hash = static_cast<std::size_t>(std::int64_t{weight.slope} * 157 + weight.constant);
    AtChecks& entry = at_checks_[hash % places];
    if (entry.weight == weight) return entry.inverse;
    CheckValues inverse{};
    for (std::size_t i = 0; i < check_count; ++i) {
        const PrimeField& field = moduli_.check_fields[i];
        const auto value =
            field.add(field.multiply(field.reduce(Integer(weight.slope)), moduli_.check_points[i]),
                      field.reduce(Integer(weight.constant)));
        if (value == 0) throw UnsuitablePrime();
        inverse[i] = check_fields_[i].encode(field.inverse(value));
    }
    entry = {weight, inverse};
    return entry.inverse;
}

}  // namespace topzeta::engine
