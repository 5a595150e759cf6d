#include "zeta/evaluate/partial_fractions.hpp"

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

void PartialFractions::add(PartialFractions&& other, const Moduli& moduli) {
    for (std::size_t i = 0; i < check_count; ++i)
        checks[i] = moduli.check_fields[i].add(checks[i], other.checks[i]);
    if (terms.size() < other.terms.size()) terms.swap(other.terms);
    terms.merge(other.terms);
    const std::size_t blocks = moduli.blocks.size();
    for (auto& [pole, summand] : other.terms) {
        std::vector<Lanes>& sum = terms.at(pole);
        if (sum.size() < summand.size()) sum.swap(summand);
        for (std::size_t first = 0; first < summand.size(); first += blocks) {
            for (std::size_t b = 0; b < blocks; ++b) {
                PortableLanes::add(sum[first + b], sum[first + b], summand[first + b], moduli.blocks[b]);
            }
        }
    }
}

}  // namespace topzeta::engine
