#include "algebra/group/presentation.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {
namespace {

using RelationList = std::vector<const GroupRelation*>;

std::size_t occurrences(const GroupWord& word, std::size_t generator) {
    spend(1 + word.size());
    return static_cast<std::size_t>(std::ranges::count(word, generator, &Syllable::generator));
}

bool is_letter_of(const GroupWord& word, std::size_t generator) {
    return word.size() == 1 && word[0].generator == generator && abs(word[0].exponent).is_one();
}

// Solves a relation for element^g = image, which takes exactly one g^-1 and one g in its cyclic relator.
std::optional<CyclicExtension::Conjugation> as_conjugation(const GroupRelation& relation, std::size_t g) {
    GroupWord relator = relation.left;
    append(relator, inverse(relation.right));
    const auto start = std::ranges::find_if(
        relator, [&](const Syllable& s) { return s.generator == g && s.exponent == -1; });
    if (start == relator.end() || occurrences(relator, g) != 2) return std::nullopt;
    std::rotate(relator.begin(), start, relator.end());
    const auto middle = std::ranges::find(relator.begin() + 1, relator.end(), g, &Syllable::generator);
    if (!middle->exponent.is_one()) return std::nullopt;
    CyclicExtension::Conjugation result;
    append(result.element, GroupWord(relator.begin() + 1, middle));
    append(result.image, inverse(GroupWord(middle + 1, relator.end())));
    return result;
}

// The extension by g of the group of the other generators, or else the relation that stands in the way.
struct ExtensionAttempt {
    CyclicExtension extension;
    const GroupRelation* obstacle = nullptr;
};

bool take_power(CyclicExtension& extension, const GroupRelation& relation) {
    if (!extension.order.is_zero() || occurrences(relation.right, extension.generator) > 0) return false;
    extension.order = abs(relation.left[0].exponent);
    extension.power = relation.left[0].exponent > 0 ? relation.right : inverse(relation.right);
    return true;
}

ExtensionAttempt try_on_top(std::size_t g, const std::vector<std::size_t>& generators,
                            const RelationList& relations) {
    CyclicExtension extension;
    extension.generator = g;
    std::set<std::size_t> stated;  // the h that share a left side with g
    std::set<std::size_t> known_image;
    std::set<std::size_t> known_preimage;
    const GroupRelation* first = nullptr;
    for (const GroupRelation* relation : relations) {
        if (occurrences(relation->left, g) == 0) {
            if (occurrences(relation->right, g) > 0) return {{}, relation};
            continue;
        }
        if (first == nullptr) first = relation;
        if (relation->left.size() == 1) {
            if (!take_power(extension, *relation)) return {{}, relation};
            continue;
        }
        const std::size_t h = relation->left[relation->left[0].generator == g ? 1 : 0].generator;
        const auto conjugation = as_conjugation(*relation, g);
        if (!conjugation) return {{}, relation};
        stated.insert(h);
        if (is_letter_of(conjugation->element, h)) known_image.insert(h);
        if (is_letter_of(conjugation->image, h)) known_preimage.insert(h);
        extension.conjugations.push_back(*conjugation);
    }
    if (known_image != stated && known_preimage != stated) return {{}, first};
    for (const std::size_t h : generators) {
        if (h != g && !stated.contains(h)) extension.conjugations.push_back({{{h, 1}}, {{h, 1}}});
    }
    if (first != nullptr) {
        extension.line = first->line;
        extension.column = first->column;
    }
    return {std::move(extension), nullptr};
}

CyclicExtension top_extension(const std::vector<std::size_t>& generators, const RelationList& relations) {
    const GroupRelation* obstacle = nullptr;
    for (const std::size_t g : generators) {
        ExtensionAttempt attempt = try_on_top(g, generators, relations);
        if (attempt.obstacle == nullptr) return std::move(attempt.extension);
        if (obstacle == nullptr) obstacle = attempt.obstacle;
    }
    throw InputError(
        "the group is not nilpotent, or this presentation is not polycyclic in any order of its generators: "
        "for "
        "a before b, write [b,a] or b^a as a word in the generators after a",
        obstacle->line, obstacle->column);
}

}  // namespace

void append(GroupWord& word, const GroupWord& tail) {
    spend(16 * (1 + tail.size()));
    for (const Syllable& syllable : tail) {
        if (word.empty() || word.back().generator != syllable.generator)
            word.push_back({syllable.generator, 0});
        word.back().exponent += syllable.exponent;
        if (word.back().exponent.is_zero()) word.pop_back();
    }
}

GroupWord inverse(const GroupWord& word) {
    GroupWord result(word.rbegin(), word.rend());
    for (Syllable& syllable : result) syllable.exponent = -syllable.exponent;
    return result;
}

GroupWord conjugate(const GroupWord& x, const GroupWord& y) {
    GroupWord result = inverse(y);
    append(result, x);
    append(result, y);
    return result;
}

GroupWord commutator(const GroupWord& x, const GroupWord& y) {
    GroupWord result = inverse(x);
    append(result, conjugate(x, y));
    return result;
}

std::vector<CyclicExtension> subnormal_series(const Presentation& presentation) {
    std::vector<std::size_t> generators(presentation.names.size());
    std::iota(generators.begin(), generators.end(), 0);
    RelationList relations;
    for (const GroupRelation& relation : presentation.relations) {
        std::set<std::size_t> involved;
        for (const Syllable& syllable : relation.left) involved.insert(syllable.generator);
        if (involved.empty() || involved.size() > 2) {
            throw InputError(
                "the left side of a relation is [b,a], b^a or b*a for two generators, or a power of one",
                relation.line, relation.column);
        }
        relations.push_back(&relation);
    }
    std::vector<CyclicExtension> series;
    while (!generators.empty()) {
        series.push_back(top_extension(generators, relations));
        const std::size_t g = series.back().generator;
        std::erase(generators, g);
        std::erase_if(relations,
                      [&](const GroupRelation* relation) { return occurrences(relation->left, g) > 0; });
    }
    return series;
}

}  // namespace topzeta::engine
