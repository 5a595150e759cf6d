// Free nilpotent Lie rings on the Lyndon basis (Reutenauer, Free Lie Algebras, chapter 5).
//
// A Lyndon word w = uv, with v its least proper suffix, stands for P(w) = [P(u),P(v)] in the free associative
// ring. As P(w) = w + larger words, the least word of a Lie polynomial gives one of its coordinates.
#include <map>

#include "algebra/catalog/catalog.hpp"
#include "algebra/catalog/families.hpp"

namespace topzeta::engine {
namespace {

using LyndonWord = std::vector<std::size_t>;
using WordPolynomial = std::map<LyndonWord, Integer>;

// Duval's algorithm, cut off once there are more than max_rank words. Shorter words come first.
std::vector<LyndonWord> lyndon_words(std::size_t letters, std::size_t length) {
    std::vector<LyndonWord> words;
    for (LyndonWord word{0}; !word.empty() && words.size() <= max_rank;) {
        words.push_back(word);
        for (std::size_t i = 0; word.size() < length; ++i) word.push_back(word[i]);
        while (!word.empty() && word.back() + 1 == letters) word.pop_back();
        if (!word.empty()) ++word.back();
    }
    std::ranges::sort(words, {}, [](const LyndonWord& word) { return std::pair(word.size(), word); });
    return words;
}

void add_word(WordPolynomial& f, const LyndonWord& word, const Integer& coefficient) {
    if ((f[word] += coefficient).is_zero()) f.erase(word);
}

WordPolynomial word_commutator(const WordPolynomial& f, const WordPolynomial& g) {
    const auto concatenation = [](LyndonWord u, const LyndonWord& v) {
        u.insert(u.end(), v.begin(), v.end());
        return u;
    };
    WordPolynomial result;
    for (const auto& [u, a] : f) {
        for (const auto& [v, b] : g) {
            add_word(result, concatenation(u, v), a * b);
            add_word(result, concatenation(v, u), -a * b);
        }
    }
    return result;
}

WordPolynomial lyndon_polynomial(const LyndonWord& word) {
    if (word.size() == 1) return {{word, 1}};
    auto cut = word.begin() + 1;
    for (auto start = cut; start != word.end(); ++start) {
        if (std::lexicographical_compare(start, word.end(), cut, word.end())) cut = start;
    }
    return word_commutator(lyndon_polynomial(LyndonWord(word.begin(), cut)),
                           lyndon_polynomial(LyndonWord(cut, word.end())));
}

}  // namespace

Algebra free_nilpotent_ring(std::size_t generators, std::size_t nilpotency_class) {
    const std::vector<LyndonWord> words = lyndon_words(generators, nilpotency_class);
    Algebra ring = abelian_ring(words.size());
    std::vector<WordPolynomial> basis(words.size());
    std::ranges::transform(words, basis.begin(), lyndon_polynomial);
    for (std::size_t i = 0; i < words.size(); ++i) {
        for (std::size_t j = i + 1; j < words.size() && words[i].size() + words[j].size() <= nilpotency_class;
             ++j) {
            for (WordPolynomial rest = word_commutator(basis[i], basis[j]); !rest.empty();) {
                const auto k =
                    static_cast<std::size_t>(std::ranges::find(words, rest.begin()->first) - words.begin());
                ensure(k < words.size(), "the least word of a Lie polynomial is no Lyndon word");
                const Integer c = rest.begin()->second;
                add_to_bracket(ring, i, j, k, c);
                for (const auto& [word, coefficient] : basis[k]) add_word(rest, word, -c * coefficient);
            }
        }
    }
    return ring;
}

}  // namespace topzeta::engine
