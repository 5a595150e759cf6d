// A hash table from faces, given as the sets of inequalities that vanish on them, to their numbers.
#pragma once

#include <utility>

#include "arith/matrix.hpp"
#include "base/random.hpp"
#include "polyhedra/bits.hpp"

namespace topzeta::engine {

class FaceTable {
    using Word = bits::Word;

public:
    static constexpr std::uint32_t absent = UINT32_MAX;

    explicit FaceTable(std::size_t key_words) : slots_(256, key_words + 1) {}

    std::uint32_t find(bits::View key) const {
        return static_cast<std::uint32_t>(slots_(slot_of(key), 0) - 1);
    }

    void insert(bits::View key, std::uint32_t face) {
        if (2 * ++size_ > slots_.rows()) {
            const Matrix<Word> old = std::exchange(slots_, Matrix<Word>(4 * slots_.rows(), slots_.columns()));
            for (std::size_t i = 0; i < old.rows(); ++i) {
                if (old(i, 0) != 0)
                    std::ranges::copy(old.row(i), slots_.row(slot_of(old.row(i).subspan(1))).begin());
            }
        }
        const std::span<Word> slot = slots_.row(slot_of(key));
        slot[0] = Word{face} + 1;
        for (std::size_t w = 0; w < key.size(); ++w) slot[w + 1] = key[w];
    }

private:
    std::size_t slot_of(bits::View key) const {
        std::uint64_t hash = 0;
        for (const Word word : key) hash = scramble(hash ^ word);
        for (std::size_t i = hash & (slots_.rows() - 1);; i = (i + 1) & (slots_.rows() - 1)) {
            Word difference = 0;
            for (std::size_t w = 0; w < key.size(); ++w) difference |= slots_(i, w + 1) ^ key[w];
            if (difference == 0 || slots_(i, 0) == 0) return i;
        }
    }

    Matrix<Word> slots_;  // the number of the face plus one, then the key
    std::size_t size_ = 0;
};

}  // namespace topzeta::engine
