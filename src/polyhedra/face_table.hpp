// A hash table from faces, given as sets of rays or of inequalities, to their numbers.
#pragma once

#include <utility>
#include <vector>

#include "polyhedra/bits.hpp"

namespace topzeta::engine {

class FaceTable {
    using Word = bits::Word;

public:
    static constexpr std::uint32_t most_faces = UINT32_MAX;

    FaceTable(std::size_t key_words, std::size_t expected_size)
        : key_words_(key_words),
          slots_(std::bit_ceil(2 * expected_size + 2)),
          entries_(slots_ * (key_words + 1)) {}

    // The number of the face, which is `next` if it is new. `Words` is the width of the keys, if that is
    // known.
    template <std::size_t Words>
    std::uint32_t find_or_add(const Word* key, std::uint32_t next) {
        Word* const slot = slot_of<Words>(key);
        if (slot[0] != 0) return static_cast<std::uint32_t>(slot[0] - 1);
        slot[0] = Word{next} + 1;
        for (std::size_t w = 0; w < (Words == 0 ? key_words_ : Words); ++w) slot[w + 1] = key[w];
        if (2 * ++size_ > slots_) grow();
        return next;
    }

private:
    template <std::size_t Words>
    Word* slot_of(const Word* key) {
        const std::size_t words = Words == 0 ? key_words_ : Words;
        Word hash = 0;
        for (std::size_t w = 0; w < words; ++w) {
            hash = (hash ^ key[w] ^ key[w] >> 32U) * 0x9E3779B97F4A7C15U;  // 2^64 over the golden ratio
            hash = std::rotl(hash, 32);
        }
        for (;; ++hash) {
            Word* const slot = entries_.data() + (hash & (slots_ - 1)) * (words + 1);
            Word difference = 0;
            for (std::size_t w = 0; w < words; ++w) difference |= slot[w + 1] ^ key[w];
            if (difference == 0 || slot[0] == 0) return slot;
        }
    }

    [[gnu::noinline]] void grow() {
        slots_ *= 4;
        const std::vector<Word> old = std::exchange(entries_, std::vector<Word>(4 * entries_.size()));
        for (std::size_t i = 0; i < old.size(); i += key_words_ + 1) {
            if (old[i] != 0) std::copy_n(&old[i], key_words_ + 1, slot_of<0>(&old[i + 1]));
        }
    }

    std::size_t key_words_;
    std::size_t slots_;
    std::vector<Word> entries_;  // of each slot: the number of the face plus one, then the key
    std::size_t size_ = 0;
};

}  // namespace topzeta::engine
