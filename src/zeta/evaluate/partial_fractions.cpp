#include "zeta/evaluate/partial_fractions.hpp"

#include <bit>

#include "base/control.hpp"

namespace topzeta::engine {

Moduli::Moduli(std::size_t block_count) {
    for (std::uint32_t bound = 1U << 31U; blocks.size() < block_count;
         bound = blocks.back().prime.lane.back()) {
        spend(5000);
        blocks.push_back(LanePrimes::below(bound));
    }
    Entropy entropy;
    for (PrimeField::Element& point : check_points) {
        check_fields.emplace_back(random_prime(entropy, 62));
        point = entropy.below(check_fields.back().prime());
    }
}

std::uint32_t& PartialFractions::entry_of(const Term& term) {
    const std::uint64_t word = (static_cast<std::uint64_t>(term.slope) << 20U) +
                               (std::uint64_t{term.order} << 40U) + static_cast<std::uint64_t>(term.constant);
    std::size_t place = word * 0x9E3779B97F4A7C15U >> (64 - std::countr_zero(table_.size()));
    while (table_[place] != 0 && terms_[table_[place] - 1] != term) place = (place + 1) & (table_.size() - 1);
    return table_[place];
}

// By less than std::vector would, since a sum waits at each level of the tree.
void PartialFractions::grow(std::size_t blocks) {
    const std::size_t terms = terms_.size() + terms_.size() / 4 + 64;
    terms_.reserve(terms);
    coefficients_.reserve(terms * blocks);
    if (2 * terms <= table_.size()) return;
    table_.assign(std::bit_ceil(2 * terms), 0);
    for (std::uint32_t i = 0; i < terms_.size(); ++i) entry_of(terms_[i]) = i + 1;
}

void PartialFractions::add_term(Pole pole, std::size_t order, const Lanes* coefficient,
                                const Moduli& moduli) {
    const std::size_t blocks = moduli.blocks.size();
    const Term term{static_cast<std::int32_t>(pole.slope), static_cast<std::int32_t>(pole.constant),
                    static_cast<std::uint32_t>(order)};
    if (terms_.size() == terms_.capacity() || 2 * terms_.size() >= table_.size()) grow(blocks);
    std::uint32_t& entry = entry_of(term);
    if (entry == 0) {
        terms_.push_back(term);
        for (std::size_t b = 0; b < blocks; ++b) coefficients_.push_back(coefficient[b]);
        entry = static_cast<std::uint32_t>(terms_.size());
        return;
    }
    Lanes* const sum = &coefficients_[(entry - 1) * blocks];
    for (std::size_t b = 0; b < blocks; ++b)
        PortableLanes::add(sum[b], sum[b], coefficient[b], moduli.blocks[b]);
}

void PartialFractions::add_checks(const CheckValues& values, const Moduli& moduli) {
    for (std::size_t i = 0; i < check_count; ++i)
        checks[i] = moduli.check_fields[i].add(checks[i], values[i]);
}

void PartialFractions::add(PartialFractions&& other, const Moduli& moduli) {
    if (terms_.size() < other.terms_.size()) std::swap(*this, other);
    add_checks(other.checks, moduli);
    for (std::size_t i = 0; i < other.terms_.size(); ++i) {
        const auto [slope, constant, order] = other.terms_[i];
        add_term({slope, constant}, order, &other.coefficients_[i * moduli.blocks.size()], moduli);
    }
}

TermsByPole PartialFractions::by_pole() const {
    TermsByPole result;
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        const std::size_t blocks = coefficients_.size() / terms_.size();
        const auto [slope, constant, order] = terms_[i];
        std::vector<Lanes>& list = result[{slope, constant}];
        list.resize(std::max(list.size(), order * blocks));
        std::copy_n(&coefficients_[i * blocks], blocks, &list[(order - 1) * blocks]);
    }
    return result;
}

}  // namespace topzeta::engine
