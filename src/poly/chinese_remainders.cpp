#include "poly/chinese_remainders.hpp"

#include "base/control.hpp"

namespace topzeta::engine {

bool ChineseRemainders::add(const PrimeField& field, std::span<const std::uint64_t> residues) {
    spend(values_.size() * (10 + modulus_.bit_length() / 128));
    const std::uint64_t inverse = field.inverse(field.reduce(modulus_));
    bool changed = false;
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const std::uint64_t residue = i < residues.size() ? residues[i] : 0;
        const std::uint64_t digit =
            field.multiply(field.subtract(residue, field.reduce(values_[i])), inverse);
        if (digit == 0) continue;
        values_[i] +=
            modulus_ * (2 * digit < field.prime() ? Integer(digit) : -Integer(field.prime() - digit));
        changed = true;
    }
    modulus_ *= field.prime();
    return changed;
}

}  // namespace topzeta::engine
