#include "polyhedra/incidence.hpp"

#include <array>

#include "base/control.hpp"
#include "polyhedra/bit_rows.hpp"

namespace topzeta::engine {
namespace {

using bits::Word;

// With AVX2 the compiler makes one instruction of each operation on these.
using FourWords [[gnu::vector_size(32)]] = Word;

// The rays on a face, 64 * Width at a time, by one look-up for each group of four inequalities.
template <std::size_t Width>
class RaysOnFaces {
public:
    template <class Rows>
    RaysOnFaces(const Rows& rows, std::size_t rays, std::size_t inequalities)
        : bytes_((inequalities + 7) / 8) {
        table_.resize_for_overwrite(32 * bytes_ * ((bits::words_for(rays) + Width - 1) / Width));
        spend(6 + table_.size() * Width / 32 + rays * bytes_ / 16);
        Block* entry = table_.data();
        for (std::size_t first = 0; first < rays; first += 64 * Width) {
            for (std::size_t byte = 0; byte < bytes_; ++byte, entry += 32) {
                for (std::size_t w = 0; w < Width; ++w) {
                    std::array<Word, 8> walls{};
                    if (first + 64 * w < rays) rows.write_columns(first + 64 * w, byte, walls);
                    entry[0][w] = entry[16][w] = ~Word{0};
#pragma GCC unroll 16
                    for (unsigned set = 1; set < 16; ++set) {
                        entry[set][w] = entry[set & (set - 1)][w] & walls[std::countr_zero(set)];
                        entry[16 + set][w] =
                            entry[16 + (set & (set - 1))][w] & walls[4 + std::countr_zero(set)];
                    }
                }
            }
        }
    }

    // Whether the face on which the two sets of inequalities vanish has a third ray. They must share one.
    template <std::size_t Words>
    bool has_third_ray(const Word* a, const Word* b) const {
        int count = 0;
        const Block* entry = table_.begin();
        do {
            Vector rays = ~Vector{};
            Word shared = a[0] & b[0];
            for (std::size_t byte = 0; byte < bytes_; ++byte, entry += 32, shared >>= 8U) {
                if (Words != 1 && byte % 8 == 0) shared = a[byte / 8] & b[byte / 8];
                Vector low;
                Vector high;
                std::memcpy(&low, &entry[shared & 15U], sizeof(low));
                std::memcpy(&high, &entry[16 + (shared >> 4U & 15U)], sizeof(high));
                rays &= low & high;
            }
            Block found;
            std::memcpy(&found, &rays, sizeof(found));
#pragma GCC unroll 4
            for (const Word word : found) count += std::popcount(word);
        } while (Width > 1 && entry != table_.end() && count <= 2);
        return count > 2;
    }

private:
    using Block = std::array<Word, Width>;
    using Vector = std::conditional_t<Width == 1, Word, FourWords>;

    alignas(32) SmallVector<Block, 160> table_;
    std::size_t bytes_;  // of a set of inequalities
};

// Two rays span an edge if no third ray lies on all the inequalities that they share; in a pointed cone of
// dimension d they then share at least d - 2. If one of them lies on just d - 1, those are independent, and
// that is enough. `Words` is the width of the sets, or 0 if it is known only at run time. A `Width` of 1 is
// for at most 64 rays.
template <class Rows, std::size_t Words, std::size_t Width>
EdgeList find_edges(const Matrix<Word>& incidence, std::size_t inequalities, std::size_t dimension,
                    std::span<const std::uint32_t> from, std::span<const std::uint32_t> to) {
    const std::size_t words = Words == 0 ? incidence.columns() : Words;
    const Word* const sets = incidence.entries().data();
    const Rows targets(to.size(), inequalities, [=](std::size_t j) { return sets + to[j] * words; });
    const Rows all(incidence.rows(), inequalities, [=](std::size_t r) { return sets + r * words; });
    const RaysOnFaces<Width> faces(all, incidence.rows(), inequalities);
    const std::size_t least = dimension - 2;
    EdgeList edges;
    std::size_t found = 0;
    for (const std::uint32_t a : from) {
        const bits::View of_a(sets + a * words, words);
        const bool is_simple = bits::count(of_a) == dimension - 1 && least <= Rows::most_counted;
        edges.resize_for_overwrite(found + to.size());
        Edge* const list = edges.data();
        std::size_t tested = 0;
        const auto near = [&](std::size_t chunk) { return targets.sharing(64 * chunk, of_a, least); };
        bits::for_each(bits::words_for(to.size()), near, [&](std::size_t j) {
            list[found] = {a, to[j]};
            found +=
                is_simple || !faces.template has_third_ray<Words>(of_a.data(), sets + to[j] * words) ? 1 : 0;
            tested += is_simple ? 0 : 1;
        });
        spend(2 + to.size() * words / 48 + tested * words * (1 + incidence.rows() / 512));
    }
    edges.resize_for_overwrite(found);
    return edges;
}

template <class Rows, class... Arguments>
EdgeList find_edges_by_size(const Matrix<Word>& incidence, const Arguments&... arguments) {
    if (incidence.columns() > 1) return find_edges<Rows, 0, 4>(incidence, arguments...);
    return incidence.rows() > 64 ? find_edges<Rows, 1, 4>(incidence, arguments...)
                                 : find_edges<Rows, 1, 1>(incidence, arguments...);
}

template <class... Arguments>
TOPZETA_AVX2 __attribute__((flatten)) EdgeList find_edges_with_avx2(const Arguments&... arguments) {
    return find_edges_by_size<Avx2Rows>(arguments...);
}

TOPZETA_AVX2 std::size_t count_supersets_with_avx2(bits::View sets, Word subset) {
    using Vector [[gnu::vector_size(32)]] = std::int64_t;
    Vector counts{};
    std::size_t r = 0;
    for (; r + 4 <= sets.size(); r += 4) {
        Vector four;
        std::memcpy(&four, &sets[r], sizeof(four));
        counts -= (~four & static_cast<std::int64_t>(subset)) == 0;
    }
    auto count = static_cast<std::size_t>(counts[0] + counts[1] + counts[2] + counts[3]);
    for (; r < sets.size(); ++r) count += (subset & ~sets[r]) == 0 ? 1 : 0;
    return count;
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
                       std::span<const std::uint32_t> from, std::span<const std::uint32_t> to,
                       bool vectorised) {
    if (from.size() > to.size()) std::swap(from, to);
    if (from.empty()) return {};
    if (dimension == 2) return {Edge{from[0], to[0]}};
    return vectorised ? find_edges_with_avx2(incidence, inequalities, dimension, from, to)
                      : find_edges_by_size<PortableRows>(incidence, inequalities, dimension, from, to);
}

bits::Set union_of_rows(const Matrix<Word>& incidence, std::span<const std::uint32_t> rays) {
    return fold_rows<std::bit_or<>>(incidence, rays, 0);
}

bits::Set intersection_of_rows(const Matrix<Word>& incidence, std::span<const std::uint32_t> rays) {
    return fold_rows<std::bit_and<>>(incidence, rays, ~Word{0});
}

std::size_t count_supersets(const Matrix<Word>& incidence, bits::View inequalities) {
    if (incidence.columns() == 1 && has_avx2())
        return count_supersets_with_avx2(incidence.entries(), inequalities[0]);
    std::size_t count = 0;
    for (std::size_t r = 0; r < incidence.rows(); ++r)
        count += bits::is_subset(inequalities, incidence.row(r)) ? 1 : 0;
    return count;
}

}  // namespace topzeta::engine
