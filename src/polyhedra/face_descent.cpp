// A face is a set of rays. If those of the cone take more than one word, it is remembered by the set of
// inequalities that vanish on it. Its facets are the maximal ones among its intersections with the other
// facets of the face above it.
#include "polyhedra/face_descent.hpp"

#include <array>
#include <numeric>

#include "base/control.hpp"
#include "polyhedra/face_lattices.hpp"
#include "polyhedra/face_table.hpp"
#include "polyhedra/incidence.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

using bits::Word;

// A face and its facets. The sets number only the rays in `rays`, a list that is shortened as the faces
// shrink, so that most of the work is done on single words. `Words` is their width, or 0 if that is known
// only at run time. The loops avoid branches, which could not be predicted.
template <std::size_t Words>
struct Frame {
    const std::uint32_t* rays;
    std::size_t width;
    const Word* members;
    std::size_t facets;
    Word* sets;                   // of each facet
    std::uint32_t* inequalities;  // of each facet

    std::size_t words() const { return Words == 0 ? width : Words; }
    bits::View face() const { return {members, words()}; }
    std::span<Word> facet(std::size_t i) const { return {sets + i * words(), words()}; }

    // The proper intersections with the facets of a frame, which may be this one. A facet has at least
    // dimension - 1 rays.
    void take_candidates(const Frame source, std::size_t dimension) {
        const std::size_t size = bits::count(face());
        facets = 0;
        for (std::size_t i = 0; i < source.facets; ++i) {
            const std::span<Word> set = facet(facets);
            for (std::size_t w = 0; w < set.size(); ++w) set[w] = source.facet(i)[w] & members[w];
            inequalities[facets] = source.inequalities[i];
            facets +=
                bits::count(set) - (dimension - 1) < size - (dimension - 1) ? 1 : 0;  // both bounds at once
        }
    }

    // Keeps the maximal candidates. There are more of those than the dimension, since the face is no simplex.
    void keep_maximal(std::size_t dimension) {
        if (facets == dimension + 1) return;
        for (std::size_t i = 0; i < facets; ++i) {
            std::size_t supersets = 0;
            for (std::size_t j = 0; j < facets; ++j) supersets += bits::is_subset(facet(i), facet(j)) ? 1 : 0;
            for (Word& word : facet(i))
                word = supersets > 1 ? 0 : word;  // so that of equal sets the last stays
        }
        take_candidates(*this, dimension);
    }

    std::size_t first_ray() const {
        std::size_t w = 0;
        while (members[w] == 0) ++w;
        return 64 * w + static_cast<std::size_t>(std::countr_zero(members[w]));
    }

    // The first ray that misses the fewest facets. The counts are kept in binary, 64 rays to a word.
    std::size_t ray_on_most_facets() const {
        constexpr std::size_t digits = 4;  // the last stays set once it is reached
        std::size_t best = 0;
        unsigned fewest = 1U << digits;
        for (std::size_t w = 0; w < words(); ++w) {
            Word left = members[w];
            if (left == 0) continue;
            std::array<Word, digits> counts{};
            for (std::size_t i = 0; i < facets; ++i) {
                Word carry = ~facet(i)[w];
#pragma GCC unroll 4
                for (std::size_t k = 0; k + 1 < digits; ++k)
                    carry &= std::exchange(counts[k], counts[k] ^ carry);
                counts.back() |= carry;
            }
            unsigned missed = 0;
#pragma GCC unroll 4
            for (std::size_t k = 1; k <= digits; ++k) {
                const Word fewer = left & ~counts[digits - k];
                missed = 2 * missed + (fewer == 0 ? 1 : 0);
                left = fewer == 0 ? left : fewer;
            }
            if (missed >= fewest) continue;
            fewest = missed;
            best = 64 * w + static_cast<std::size_t>(std::countr_zero(left));
        }
        return best;
    }
};

class Descender {
public:
    Descender(const HalfOpenCone& cone, Apex rule)
        : cone_(cone),
          rule_(rule),
          count_(cone.inequalities().rows()),
          words_(bits::words_for(cone.rays().rows())),
          table_(words_ == 1 ? 1 : cone.incidence().columns(),
                 std::min(cone.rays().rows() * cone.rays().rows() / 8, 16 * cone.rays().rows())),
          lattices_(cone),
          layers_(cone.dimension()) {
        forms_.reserve(count_);
        for (std::size_t i = 0; i < count_; ++i) forms_.emplace_back(cone.inequalities().row(i));
        sets_.resize_for_overwrite((cone.dimension() + 1) * count_ * words_);
        indices_.resize_for_overwrite((cone.dimension() + 1) * 2 * count_);
        for (DescentLayer& layer : layers_) {
            layer.faces.reserve(cone.rays().rows());
            layer.bases.reserve(2 * cone.rays().rows());
        }
    }

    Descent run() && {
        if (layers_.empty()) return {};
        // Rays on many facets come first, and win ties in every face: the faces then share more subfaces.
        const auto misses = [&](std::size_t r) { return count_ - bits::count(cone_.incidence().row(r)); };
        RayList order(cone_.rays().rows());
        RayList place(count_ + 2);  // a counting sort
        for (std::uint32_t r = 0; r < order.size(); ++r) ++place[misses(r) + 1];
        std::partial_sum(place.begin(), place.end(), place.begin());
        for (std::uint32_t r = 0; r < order.size(); ++r) order[place[misses(r)]++] = r;

        bits::Set members(words_);
        const Frame<0> all{order.data(), words_, members.data(), count_, sets_at(0), indices_at(0)};
        std::fill_n(all.sets, count_ * words_, 0);
        std::iota(all.inequalities, all.inequalities + count_, 0);
        for (std::size_t r = 0; r < order.size(); ++r) {
            bits::insert(members, r);
            bits::for_each(cone_.incidence().row(order[r]),
                           [&](std::size_t i) { bits::insert(all.facet(i), r); });
        }
        if (words_ == 1) {
            visit<1>(layers_.size(), {all.rays, 1, all.members, count_, all.sets, all.inequalities},
                     all.members, false);
        } else {
            visit(layers_.size(), all, all.members, false);
        }
        return std::move(layers_);
    }

private:
    // The memory for the face of each dimension.
    Word* sets_at(std::size_t dimension) { return sets_.data() + dimension * count_ * words_; }
    std::uint32_t* indices_at(std::size_t dimension) { return indices_.data() + dimension * 2 * count_; }

    // Appends a face to its layer. The facets of the base of a pyramid are all its intersections with the
    // others.
    template <std::size_t Words>
    [[gnu::flatten, gnu::noinline]] void visit(std::size_t dimension, const Frame<Words>& above,
                                               const Word* members, bool is_base_of_pyramid) {
        Frame<Words> frame = above;
        frame.members = members;
        spend(10 + frame.facets * frame.words());
        const std::size_t size = bits::count(frame.face());
        if (size == dimension) return pull_simplex(dimension, frame);
        frame.sets = sets_at(dimension);
        frame.inequalities = indices_at(dimension);
        frame.take_candidates(above, dimension);
        if (!is_base_of_pyramid) frame.keep_maximal(dimension);
        if constexpr (Words == 0) {
            if (size <= 64) return shorten_and_pull<1>(dimension, frame);
            if (4 * bits::words_for(size) <= frame.width) return shorten_and_pull<0>(dimension, frame);
        }
        pull(dimension, frame);
    }

    // Numbers the rays of the face afresh.
    template <std::size_t Words>
    [[gnu::noinline]] void shorten_and_pull(std::size_t dimension, const Frame<0>& frame) {
        RayList rays;
        RayList position;
        position.resize_for_overwrite(64 * frame.width);
        bits::for_each(frame.face(), [&](std::size_t r) {
            position[r] = static_cast<std::uint32_t>(rays.size());
            rays.push_back(frame.rays[r]);
        });
        spend(rays.size() * frame.facets / 8);
        bits::Set set(bits::words_for(rays.size()));
        const Frame<Words> shorter{rays.data(),  set.size(), set.data(),
                                   frame.facets, frame.sets, frame.inequalities};
        for (std::size_t i = 0; i < frame.facets; ++i) {
            std::ranges::fill(set, 0);
            bits::for_each(frame.facet(i), [&](std::size_t r) { bits::insert(set, position[r]); });
            std::ranges::copy(set, shorter.facet(i).begin());
        }
        std::ranges::fill(set, ~Word{0});
        set.back() >>= 64 * set.size() - rays.size();
        pull(dimension, shorter);
    }

    template <std::size_t Words>
    void pull(std::size_t dimension, const Frame<Words>& frame) {
        const std::size_t apex = rule_ == Apex::first ? frame.first_ray() : frame.ray_on_most_facets();
        std::uint32_t* const bases = indices_at(dimension) + count_;
        std::size_t missed = 0;
        for (std::uint32_t i = 0; i < frame.facets; ++i) {
            bases[missed] = i;
            missed += bits::test(frame.facet(i), apex) ? 0 : 1;
        }
        for (const std::uint32_t i : std::span(bases, missed))
            add_base(dimension, frame, apex, frame.facet(i).data(), frame.inequalities[i], missed == 1);
        add_face(dimension, frame.rays[apex]);
    }

    // A simplex makes do with the facets of a face around it.
    template <std::size_t Words>
    void pull_simplex(std::size_t dimension, const Frame<Words>& frame) {
        const std::size_t apex = frame.first_ray();
        const std::span<Word> base(sets_at(dimension), frame.words());
        for (std::size_t w = 0; w < base.size(); ++w) base[w] = frame.members[w];
        bits::erase(base, apex);
        std::size_t i = 0;
        while (!bits::is_subset(base, frame.facet(i)) || bits::test(frame.facet(i), apex)) ++i;
        add_base(dimension, frame, apex, base.data(), frame.inequalities[i], true);
        add_face(dimension, frame.rays[apex]);
    }

    void add_face(std::size_t dimension, std::uint32_t apex) {
        DescentLayer& layer = layers_[dimension - 1];
        if (layer.bases.size() >= FaceTable::most_faces) throw GaveUp("a cone has more than 2^32 faces");
        layer.faces.push_back({apex, static_cast<std::uint32_t>(layer.bases.size())});
    }

    template <std::size_t Words>
    void add_base(std::size_t dimension, const Frame<Words>& frame, std::size_t apex, const Word* base,
                  std::uint32_t inequality, bool is_only) {
        const auto next =
            static_cast<std::uint32_t>(dimension == 1 ? 0 : layers_[dimension - 2].faces.size());
        const std::uint32_t face = dimension == 1 ? 0 : number_of(frame, base, next);
        layers_[dimension - 1].bases.push_back({face, height(dimension, frame, apex, base, inequality)});
        if (dimension == 1 || face != next) return;
        lattices_.choose(dimension - 1, inequality);
        visit(dimension - 1, frame, base, is_only);
    }

    template <std::size_t Words>
    std::uint32_t number_of(const Frame<Words>& frame, const Word* face, std::uint32_t next) {
        spend(3 + 2 * frame.words());
        if (words_ == 1) return table_.find_or_add<1>(face, next);
        const std::size_t columns = cone_.incidence().columns();
        const Word* const incidence = cone_.incidence().entries().data();
        key_.resize_for_overwrite(columns);
        for (std::size_t w = 0; w < columns; ++w) {
            Word common = ~Word{0};
            bits::for_each({face, frame.words()},
                           [&](std::size_t r) { common &= incidence[frame.rays[r] * columns + w]; });
            key_[w] = common;
        }
        return columns == 1 ? table_.find_or_add<1>(key_.data(), next)
                            : table_.find_or_add<0>(key_.data(), next);
    }

    // The value of the inequality of a base at the apex, over the gcd of its values on the lattice of the
    // face. The rays of the face mostly show that gcd to be 1.
    template <std::size_t Words>
    Integer height(std::size_t dimension, const Frame<Words>& frame, std::size_t apex, const Word* base,
                   std::uint32_t inequality) {
        const SparseForm& form = forms_[inequality];
        Integer value = form(cone_.rays().row(frame.rays[apex]));
        if (value.is_one()) return value;
        Integer divisor = value;
        for (std::size_t w = 0; w < frame.words(); ++w) {
            for (Word off = frame.members[w] & ~base[w]; off != 0; off &= off - 1) {
                const std::size_t r = 64 * w + static_cast<std::size_t>(std::countr_zero(off));
                if (r != apex) divisor = gcd(divisor, form(cone_.rays().row(frame.rays[r])));
                if (divisor.is_one()) return value;
            }
        }
        return value / lattices_.content_on(dimension, form.dense());
    }

    const HalfOpenCone& cone_;
    Apex rule_;
    std::size_t count_;  // of the inequalities
    std::size_t words_;  // for all the rays; if that is 1, they keep their numbers throughout
    std::vector<SparseForm> forms_;
    FaceTable table_;
    FaceLattices lattices_;
    SmallVector<Word, 512> sets_;
    SmallVector<std::uint32_t, 1024> indices_;
    bits::Set key_;
    Descent layers_;
};

}  // namespace

Descent descend(const HalfOpenCone& cone, Apex rule) {
    ensure(!cone.is_empty() && cone.lines().rows() == 0, "the face descent needs a pointed cone");
    return Descender(cone, rule).run();
}

}  // namespace topzeta::engine
