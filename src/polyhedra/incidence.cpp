#include "polyhedra/incidence.hpp"

#include <array>

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using bits::Word;

// The compiler makes one instruction of each operation on these.
using WordPair [[gnu::vector_size(16)]] = Word;

// Transposes four squares of 32 by 32 bits that stand side by side, by exchanging ever smaller blocks.
template <std::size_t Block = 16, Word Mask = 0x0000FFFF0000FFFF>
void transpose(std::array<WordPair, 32>& rows) {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < 16; ++i) {
        const std::size_t k = i / Block * 2 * Block + i % Block;
        const WordPair difference = (rows[k] >> Block ^ rows[k + Block]) & Mask;
        rows[k] ^= difference << Block;
        rows[k + Block] ^= difference;
    }
    if constexpr (Block > 1) transpose<Block / 2, Mask ^ (Mask << Block / 2)>(rows);
}

// The rays on a face, 128 at a time, by one look-up for each group of four inequalities.
class RaysOnFaces {
public:
    RaysOnFaces(const Matrix<Word>& incidence, std::size_t inequalities)
        : bytes_(std::max<std::size_t>(1, (inequalities + 7) / 8)) {
        table_.resize_for_overwrite(32 * bytes_ * ((incidence.rows() + 127) / 128));
        spend(10 + table_.size() / 8);
        WordPair* entry = table_.data();
        for (std::size_t first = 0; first < incidence.rows(); first += 128) {
            const std::size_t count = std::min<std::size_t>(128, incidence.rows() - first);
            const WordPair all{~Word{0} >> (count < 64 ? 64 - count : 0),
                               count > 64 ? ~Word{0} >> (128 - count) : 0};
            std::array<WordPair, 32> walls;
            for (std::size_t group = 0; group < 2 * bytes_; ++group, entry += 16) {
                if (group % 8 == 0) find_walls(walls, incidence, first, count, group / 8);
                entry[0] = all;
#pragma GCC unroll 16
                for (unsigned set = 1; set < 16; ++set)
                    entry[set] = entry[set & (set - 1)] & walls[4 * (group % 8) + std::countr_zero(set)];
            }
        }
    }

    // Whether the face on which the two sets of inequalities vanish has a third ray.
    template <std::size_t Words>
    bool has_third_ray(const Word* a, const Word* b) const {
        int count = 0;
        const WordPair* entry = table_.begin();
        do {
            WordPair rays = ~WordPair{};
            Word shared = a[0] & b[0];
            for (std::size_t byte = 0; byte < bytes_; ++byte, entry += 32, shared >>= 8U) {
                if (Words != 1 && byte % 8 == 0) shared = a[byte / 8] & b[byte / 8];
                rays &= entry[shared & 15U] & entry[16 + (shared >> 4U & 15U)];
            }
            count += std::popcount(rays[0]) + std::popcount(rays[1]);
        } while (entry != table_.end() && count <= 2);
        return count > 2;
    }

private:
    // For 32 inequalities, the rays among `count` on which each vanishes.
    static void find_walls(std::array<WordPair, 32>& walls, const Matrix<Word>& incidence, std::size_t first,
                           std::size_t count, std::size_t half_word) {
        std::array<std::uint32_t, 128> halves{};
        const std::size_t words = incidence.columns();
        const Word* const set = &incidence(first, half_word / 2);
        for (std::size_t r = 0; r < count; ++r)
            halves[r] = static_cast<std::uint32_t>(set[r * words] >> (32 * (half_word % 2)));
        for (std::size_t r = 0; r < 32; ++r)
            walls[r] = WordPair{halves[r] | Word{halves[r + 32]} << 32U,
                                halves[r + 64] | Word{halves[r + 96]} << 32U};
        transpose(walls);
    }

    std::size_t bytes_;  // of a set of inequalities
    SmallVector<WordPair, 256> table_;
};

// Two rays span an edge if no third ray lies on all the inequalities that they share; in a pointed cone of
// dimension d they then share at least d - 2. `Words` is the width of the sets, or 0 if it is known only at
// run time. The inner loops avoid branches, which could not be predicted.
template <std::size_t Words>
EdgeList find_edges(const Matrix<Word>& incidence, std::size_t inequalities, std::size_t dimension,
                    std::span<const std::uint32_t> from, std::span<const std::uint32_t> to) {
    const std::size_t words = Words == 0 ? incidence.columns() : Words;
    const Word* const sets = incidence.entries().data();
    const RaysOnFaces faces(incidence, inequalities);
    SmallVector<Word, 256> targets((to.size() + 3) / 4 * 4 * words);
    for (std::size_t j = 0; j < to.size(); ++j) {
        for (std::size_t w = 0; w < words; ++w) targets[j * words + w] = sets[to[j] * words + w];
    }
    const std::size_t least = std::max<std::size_t>(dimension, 2) - 2;
    EdgeList edges;
    std::size_t found = 0;
    for (const std::uint32_t a : from) {
        const bits::View of_a(sets + a * words, words);
        edges.resize_for_overwrite(found + to.size());
        Edge* const list = edges.data();
        std::size_t tested = 0;
        for (std::size_t first = 0; first < to.size(); first += 64) {
            const std::size_t count = std::min<std::size_t>(64, to.size() - first);
            Word far = 0;
            for (std::size_t j = first + (count + 3) / 4 * 4; j > first; j -= 4) {
#pragma GCC unroll 4
                for (std::size_t k = 1; k <= 4; ++k)
                    far +=
                        far + (bits::count_common(of_a, {&targets[(j - k) * words], words}) < least ? 1 : 0);
            }
            for (Word near = ~far & ~Word{0} >> (64 - count); near != 0; near &= near - 1, ++tested) {
                const std::size_t j = first + static_cast<std::size_t>(std::countr_zero(near));
                list[found] = {a, to[j]};
                found += faces.has_third_ray<Words>(of_a.data(), &targets[j * words]) ? 0 : 1;
            }
        }
        spend(2 + to.size() * words / 16 + tested * words * (1 + incidence.rows() / 256));
    }
    edges.resize_for_overwrite(found);
    return edges;
}

template <class Operation>
bits::Set fold_rows(const Matrix<Word>& incidence, std::span<const std::uint32_t> rays, Word start) {
    bits::Set result;
    for (std::size_t w = 0; w < incidence.columns(); ++w) {
        Word word = start;
        for (const std::uint32_t r : rays) word = Operation()(word, incidence(r, w));
        result.push_back(word);
    }
    return result;
}

}  // namespace

EdgeList edges_between(const Matrix<Word>& incidence, std::size_t inequalities, std::size_t dimension,
                       std::span<const std::uint32_t> from, std::span<const std::uint32_t> to) {
    if (from.size() > to.size()) std::swap(from, to);
    if (from.empty()) return {};
    return (incidence.columns() == 1 ? find_edges<1> : find_edges<0>)(incidence, inequalities, dimension,
                                                                      from, to);
}

bits::Set union_of_rows(const Matrix<Word>& incidence, std::span<const std::uint32_t> rays) {
    return fold_rows<std::bit_or<>>(incidence, rays, 0);
}

bits::Set intersection_of_rows(const Matrix<Word>& incidence, std::span<const std::uint32_t> rays) {
    return fold_rows<std::bit_and<>>(incidence, rays, ~Word{0});
}

std::size_t count_supersets(const Matrix<Word>& incidence, bits::View inequalities) {
    std::size_t count = 0;
    if (incidence.columns() == 1) {
        for (const Word set : incidence.entries()) count += (inequalities[0] & ~set) == 0 ? 1 : 0;
        return count;
    }
    for (std::size_t r = 0; r < incidence.rows(); ++r)
        count += bits::is_subset(inequalities, incidence.row(r)) ? 1 : 0;
    return count;
}

}  // namespace topzeta::engine
