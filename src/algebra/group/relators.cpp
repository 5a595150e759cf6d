#include "algebra/group/relators.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {
namespace {

using GeneratorPair = std::pair<std::size_t, std::size_t>;  // the smaller first
using GeneratorPairs = std::set<GeneratorPair>;

GeneratorPair pair_of(std::size_t g, std::size_t h) { return {std::min(g, h), std::max(g, h)}; }

// The pair of a left side like [b,a], b^a or b*a.
std::optional<GeneratorPair> pair_on_left(const GroupWord& left) {
    if (left.size() < 2 || left.size() > 4) return std::nullopt;
    for (std::size_t i = 2; i < left.size(); ++i) {
        if (left[i].generator != left[i - 2].generator) return std::nullopt;
    }
    return pair_of(left[0].generator, left[1].generator);
}

GroupWord cyclically_reduced(GroupWord word) {
    std::size_t first = 0;
    while (first + 1 < word.size() && word[first].generator == word.back().generator) {
        word[first].exponent += word.back().exponent;
        word.pop_back();
        if (word[first].exponent.is_zero()) ++first;
    }
    return {word.begin() + static_cast<std::ptrdiff_t>(first), word.end()};
}

std::map<std::size_t, std::vector<std::size_t>> positions_in(const GroupWord& word) {
    std::map<std::size_t, std::vector<std::size_t>> positions;
    spend(16 * word.size());
    for (std::size_t i = 0; i < word.size(); ++i) positions[word[i].generator].push_back(i);
    return positions;
}

// The pairs that alternate around a cyclic word as they do in a commutator: g .. h .. g^-1 .. h, with no
// other g.
GeneratorPairs interlocked_pairs(const GroupWord& word) {
    GeneratorPairs pairs;
    const auto positions = positions_in(word);
    for (const auto& [g, at] : positions) {
        if (at.size() != 2 || word[at[0]].exponent != -word[at[1]].exponent) continue;
        spend(word.size());
        const auto is_inside = [&ends = at](std::size_t i) { return ends[0] < i && i < ends[1]; };
        for (const auto& [h, others] : positions) {
            if (std::ranges::any_of(others, is_inside) && !std::ranges::all_of(others, is_inside))
                pairs.insert(pair_of(g, h));
        }
    }
    return pairs;
}

// The pairs that must be swapped to gather the occurrences of each generator in a word.
GeneratorPairs tangled_pairs(const GroupWord& word) {
    GeneratorPairs pairs;
    for (const auto& [g, at] : positions_in(word)) {
        spend(16 * (at.back() - at[0]));
        for (std::size_t i = at[0]; i < at.back(); ++i) {
            if (word[i].generator != g) pairs.insert(pair_of(g, word[i].generator));
        }
    }
    return pairs;
}

// Splits a relator after `length` syllables from `start` on.
void split_relator(GroupRelation& relation, GroupWord relator, std::size_t start, std::ptrdiff_t length) {
    std::rotate(relator.begin(), relator.begin() + static_cast<std::ptrdiff_t>(start), relator.end());
    relation.left.assign(relator.begin(), relator.begin() + length);
    relation.right = inverse(GroupWord(relator.begin() + length, relator.end()));
}

[[noreturn]] void refuse_relation(const GroupRelation& relation) {
    throw InputError(
        "a polycyclic presentation has no nested commutators, and each relation is about one pair of "
        "generators "
        "or one power; name each commutator, as in [b,a] = c; [c,a] = d",
        relation.line, relation.column);
}

void rearrange(GroupRelation& relation, GeneratorPairs& stated) {
    GroupWord relator = relation.left;
    append(relator, inverse(relation.right));
    relator = cyclically_reduced(std::move(relator));
    const GeneratorPairs pairs = interlocked_pairs(relator);
    const auto own = pair_on_left(relation.left);
    const bool is_power = relation.right.empty() && !relator.empty() && abs(relator[0].exponent) > 1 &&
                          tangled_pairs(relator).empty();
    if (is_power) return split_relator(relation, relator, 0, 1);
    if (own && (pairs.empty() || pairs.contains(*own))) return;
    if (relation.left.size() == 1 && std::ranges::includes(stated, tangled_pairs(relation.right))) return;
    for (std::size_t i = 0; pairs.size() == 1 && i < relator.size(); ++i) {
        if (pair_of(relator[i].generator, relator[(i + 1) % relator.size()].generator) != *pairs.begin())
            continue;
        stated.insert(*pairs.begin());
        return split_relator(relation, relator, i, 2);
    }
    refuse_relation(relation);
}

GeneratorPairs stated_pairs(const Presentation& presentation) {
    GeneratorPairs stated;
    for (const GroupRelation& relation : presentation.relations) {
        if (const auto pair = pair_on_left(relation.left)) stated.insert(*pair);
    }
    return stated;
}

}  // namespace

void bring_to_polycyclic_form(Presentation& presentation) {
    std::erase_if(presentation.relations, [](const GroupRelation& relation) {
        GroupWord relator = relation.left;
        append(relator, inverse(relation.right));
        return relator.empty();
    });
    GeneratorPairs stated;
    // Powers come last, since their values may be words in pairs that the other relations state.
    for (const bool powers : {false, true}) {
        for (GroupRelation& relation : presentation.relations) {
            if ((relation.left.size() == 1) == powers) rearrange(relation, stated);
        }
        stated = stated_pairs(presentation);
    }
    for (const GroupRelation& relation : presentation.relations) {
        if (!std::ranges::includes(stated, interlocked_pairs(cyclically_reduced(relation.right))))
            refuse_relation(relation);
    }
}

std::optional<std::pair<std::size_t, std::size_t>> unstated_pair(const Presentation& presentation) {
    const GeneratorPairs stated = stated_pairs(presentation);
    for (std::size_t h = 0; h < presentation.names.size(); ++h) {
        for (std::size_t g = 0; g < h; ++g) {
            if (!stated.contains({g, h})) return std::pair(g, h);
        }
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
