#include "groebner/critical_pairs.hpp"

#include <algorithm>

#include "base/control.hpp"

namespace topzeta::engine {

void CriticalPairs::insert(MonomialId leading, std::int64_t sugar) {
    spend(10 + pairs_.size());
    const std::size_t element = leading_.size();
    leading_.push_back(leading);
    sugar_.push_back(sugar);
    // The chain criterion: the two pairs with the new element stand in for an old pair.
    std::erase_if(pairs_, [&](const CriticalPair& pair) {
        return monomials_.divides(leading, pair.lcm) &&
               monomials_.lcm(leading_[pair.first], leading) != pair.lcm &&
               monomials_.lcm(leading_[pair.second], leading) != pair.lcm;
    });
    for (const CriticalPair& pair : useful_pairs_with(element)) pairs_.push_back(pair);
    std::erase_if(minimal_, [&](std::size_t old) { return monomials_.divides(leading, leading_[old]); });
    minimal_.push_back(element);
    if (leading == MonomialTable::one) pairs_.clear();
}

// One pair for each minimal lcm, and none if that is the lcm of two coprime monomials.
std::vector<CriticalPair> CriticalPairs::useful_pairs_with(std::size_t element) {
    const auto excess = [&](std::size_t i) { return sugar_[i] - monomials_.degree(leading_[i]); };
    const auto is_coprime = [&](const CriticalPair& pair) {
        return monomials_.degree(pair.lcm) ==
               monomials_.degree(leading_[pair.first]) + monomials_.degree(leading_[pair.second]);
    };
    std::vector<CriticalPair> candidates;
    for (const std::size_t old : minimal_) {
        const MonomialId lcm = monomials_.lcm(leading_[old], leading_[element]);
        candidates.push_back(
            {old, element, lcm, monomials_.degree(lcm) + std::max(excess(old), excess(element))});
    }
    std::ranges::sort(candidates, {}, [&](const CriticalPair& pair) {
        return std::tuple(monomials_.degree(pair.lcm), !is_coprime(pair), pair.sugar, pair.first);
    });
    std::vector<CriticalPair> useful;
    for (const CriticalPair& pair : candidates) {
        spend(10 + useful.size() / 4);
        const auto covers = [&](const CriticalPair& other) {
            return monomials_.divides(other.lcm, pair.lcm);
        };
        if (std::ranges::none_of(useful, covers)) useful.push_back(pair);
    }
    std::erase_if(useful, is_coprime);
    return useful;
}

CriticalPair CriticalPairs::take_first() {
    spend(pairs_.size());
    const auto first = std::ranges::min_element(pairs_, [&](const CriticalPair& a, const CriticalPair& b) {
        return a.sugar != b.sugar ? a.sugar < b.sugar : monomials_.less(a.lcm, b.lcm);
    });
    const CriticalPair pair = *first;
    pairs_.erase(first);
    return pair;
}

std::vector<CriticalPair> CriticalPairs::take_least_sugar() {
    const std::int64_t least = std::ranges::min(pairs_, {}, &CriticalPair::sugar).sugar;
    const auto is_least = [&](const CriticalPair& pair) { return pair.sugar == least; };
    std::vector<CriticalPair> taken;
    std::ranges::copy_if(pairs_, std::back_inserter(taken), is_least);
    std::erase_if(pairs_, is_least);
    return taken;
}

std::optional<std::size_t> CriticalPairs::reducer(MonomialId m) const {
    spend(1 + minimal_.size() / 8);
    for (const std::size_t element : minimal_) {
        if (monomials_.divides(leading_[element], m)) return element;
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
