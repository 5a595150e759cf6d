// A face is a set of rays, and is remembered by the set of inequalities that vanish on it. Its facets are the
// maximal ones among its intersections with the other facets of the face above it.
#include "polyhedra/face_descent.hpp"

#include <array>
#include <numeric>

#include "base/control.hpp"
#include "polyhedra/bits.hpp"
#include "polyhedra/face_lattices.hpp"
#include "polyhedra/face_table.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

using bits::Word;

// The face that is being visited in one dimension. Its sets number only the rays in `rays`, a list that is
// shortened as the faces shrink, so that most of the work is done on single words.
struct Frame {
    std::span<const std::uint32_t> rays;
    std::vector<std::uint32_t> own_rays;
    std::size_t words = 0;
    std::vector<Word> members;
    std::size_t facets = 0;
    std::vector<std::uint32_t> inequality;  // of each facet
    std::vector<Word> sets;                 // of each facet
    std::vector<Word> key;

    template <std::size_t Words = 0>
    std::span<Word> facet(std::size_t i) {
        const std::size_t width = Words == 0 ? words : Words;
        return {sets.data() + i * width, width};
    }
};

// Keeps the maximal sets among the candidates. A facet has at least dimension - 1 rays.
template <std::size_t Words>
void keep_facets(Frame& frame, std::size_t dimension) {
    std::size_t kept = 0;
    const auto move_down = [&](std::size_t from, std::size_t to) {
        frame.inequality[to] = frame.inequality[from];
        for (std::size_t w = 0; w < frame.facet<Words>(to).size(); ++w)
            frame.facet<Words>(to)[w] = frame.facet<Words>(from)[w];
    };
    for (std::size_t i = 0; i < frame.facets; ++i) {
        const bits::View set = frame.facet<Words>(i);
        bool covered = bits::count(set) + 1 < dimension;
        bool covers = false;
        for (std::size_t j = 0; j < kept && !covered; ++j) {
            covered = bits::is_subset(set, frame.facet<Words>(j));
            covers |= bits::is_subset(frame.facet<Words>(j), set);
        }
        if (covered) continue;
        for (std::size_t j = kept; covers && j-- > 0;) {
            if (bits::is_subset(frame.facet<Words>(j), set)) move_down(--kept, j);
        }
        move_down(i, kept++);
    }
    frame.facets = kept;
}

// Numbers the rays of the face afresh.
void shorten(Frame& frame) {
    std::vector<std::uint32_t> position(frame.rays.size());
    frame.own_rays.clear();
    bits::for_each({frame.members.data(), frame.words}, [&](std::size_t r) {
        position[r] = static_cast<std::uint32_t>(frame.own_rays.size());
        frame.own_rays.push_back(frame.rays[r]);
    });
    frame.rays = frame.own_rays;
    const std::size_t words = bits::words_for(frame.rays.size());
    spend(frame.rays.size() * frame.facets / 8);
    const std::span<Word> renumbered(frame.members.data(), words);
    for (std::size_t i = 0; i < frame.facets; ++i) {
        std::ranges::fill(renumbered, 0);
        bits::for_each(frame.facet(i), [&](std::size_t r) { bits::insert(renumbered, position[r]); });
        std::ranges::copy(renumbered, frame.sets.data() + i * words);
    }
    std::ranges::fill(renumbered, ~Word{0});
    renumbered.back() >>= 64 * words - frame.rays.size();
    frame.words = words;
}

// The first ray that misses the fewest facets. The counts are kept in binary, 64 rays to a word.
template <std::size_t Words>
std::size_t choose_apex(Frame& frame) {
    constexpr std::size_t digits = 4;  // the last stays set once it is reached
    std::size_t best = 0;
    unsigned fewest = 1U << digits;
    for (std::size_t w = 0; w < (Words == 0 ? frame.words : Words); ++w) {
        Word rays = frame.members[w];
        if (rays == 0) continue;
        std::array<Word, digits> counts{};
        for (std::size_t i = 0; i < frame.facets; ++i) {
            Word carry = ~frame.facet<Words>(i)[w];
            for (std::size_t k = 0; k + 1 < digits; ++k) carry &= std::exchange(counts[k], counts[k] ^ carry);
            counts.back() |= carry;
        }
        unsigned missed = 0;
        for (std::size_t k = digits; k-- > 0;) {
            if ((rays & ~counts[k]) == 0) {
                missed |= 1U << k;
            } else {
                rays &= ~counts[k];
            }
        }
        if (missed >= fewest) continue;
        fewest = missed;
        best = 64 * w + static_cast<std::size_t>(std::countr_zero(rays));
    }
    return best;
}

class Descender {
public:
    explicit Descender(const HalfOpenCone& cone)
        : cone_(cone),
          table_(cone.incidence().columns()),
          lattices_(cone),
          frames_(cone.dimension() + 1),
          layers_(cone.dimension()) {
        const std::size_t count = cone.inequalities().rows();
        const std::size_t words = bits::words_for(cone.rays().rows());
        forms_.reserve(count);
        for (std::size_t i = 0; i < count; ++i) forms_.emplace_back(cone.inequalities().row(i));
        for (Frame& frame : frames_) {
            frame.members.resize(words);
            frame.inequality.resize(count);
            frame.sets.resize(count * words);
            frame.key.resize(cone.incidence().columns());
        }
    }

    Descent run() && {
        if (layers_.empty()) return {};
        Frame& top = frames_.back();
        // Rays on many facets come first, and win ties in every face: the faces then share more subfaces.
        top.own_rays.resize(cone_.rays().rows());
        std::iota(top.own_rays.begin(), top.own_rays.end(), 0);
        std::ranges::stable_sort(top.own_rays, std::greater(),
                                 [&](std::uint32_t r) { return bits::count(cone_.incidence().row(r)); });
        top.rays = top.own_rays;
        top.words = top.members.size();
        top.facets = top.inequality.size();
        std::iota(top.inequality.begin(), top.inequality.end(), 0);
        for (std::size_t r = 0; r < top.rays.size(); ++r) {
            bits::insert(top.members, r);
            bits::for_each(cone_.incidence().row(top.rays[r]),
                           [&](std::size_t i) { bits::insert(top.facet(i), r); });
        }
        visit(layers_.size(), false);
        return std::move(layers_);
    }

private:
    std::uint32_t visit(std::size_t dimension, bool facets_known) {
        if (dimension == 0) return 0;
        Frame& frame = frames_[dimension];
        spend(10 + frame.facets * frame.words);
        if (frame.words > 1) {
            if (!facets_known) keep_facets<0>(frame, dimension);
            const std::size_t needed = bits::words_for(bits::count({frame.members.data(), frame.words}));
            if (needed == 1 || 4 * needed <= frame.words) shorten(frame);
        } else if (!facets_known) {
            keep_facets<1>(frame, dimension);
        }
        return frame.words == 1 ? pull<1>(dimension) : pull<0>(dimension);
    }

    template <std::size_t Words>
    std::uint32_t pull(std::size_t dimension) {
        Frame& frame = frames_[dimension];
        const std::size_t apex = choose_apex<Words>(frame);
        std::size_t missed = 0;
        for (std::size_t i = 0; i < frame.facets; ++i)
            missed += bits::test(frame.facet<Words>(i), apex) ? 0 : 1;
        DescentLayer& layer = layers_[dimension - 1];
        for (std::size_t i = 0; i < frame.facets; ++i) {
            if (bits::test(frame.facet<Words>(i), apex)) continue;
            Integer apex_height = height(dimension, frame.inequality[i], frame.rays[apex]);
            // The facets of the base of a pyramid are its intersections with all the other facets.
            layer.bases.push_back({find_or_visit<Words>(dimension, i, missed == 1), std::move(apex_height)});
        }
        if (layer.bases.size() >= FaceTable::absent) throw GaveUp("a cone has more than 2^32 faces");
        layer.faces.push_back({frame.rays[apex], static_cast<std::uint32_t>(layer.bases.size())});
        return static_cast<std::uint32_t>(layer.faces.size() - 1);
    }

    template <std::size_t Words>
    std::uint32_t find_or_visit(std::size_t dimension, std::size_t facet, bool facets_known) {
        Frame& frame = frames_[dimension];
        Frame& below = frames_[dimension - 1];
        const bits::View members = frame.facet<Words>(facet);
        for (std::size_t w = 0; w < below.key.size(); ++w) {
            Word common = ~Word{0};
            bits::for_each(members, [&](std::size_t r) { common &= cone_.incidence()(frame.rays[r], w); });
            below.key[w] = common;
        }
        spend(3 + 4 * members.size());
        if (const std::uint32_t known = table_.find(below.key); known != FaceTable::absent) return known;

        below.rays = frame.rays;
        below.words = frame.words;
        below.facets = frame.facets - 1;
        for (std::size_t w = 0; w < members.size(); ++w) below.members[w] = members[w];
        for (std::size_t i = 0; i < below.facets; ++i) {
            const std::size_t other = i < facet ? i : i + 1;
            below.inequality[i] = frame.inequality[other];
            for (std::size_t w = 0; w < members.size(); ++w)
                below.facet<Words>(i)[w] = frame.facet<Words>(other)[w] & members[w];
        }
        lattices_.choose(dimension - 1, frame.inequality[facet]);
        const std::uint32_t face = visit(dimension - 1, facets_known);
        table_.insert(below.key, face);
        return face;
    }

    // The value of the inequality at the ray, over the gcd of its values on the lattice of the face. The rays
    // of the face mostly show that gcd to be 1.
    Integer height(std::size_t dimension, std::size_t inequality, std::size_t ray) {
        const SparseForm& form = forms_[inequality];
        Integer value = form(cone_.rays().row(ray));
        if (value.is_one()) return value;
        const Frame& frame = frames_[dimension];
        Integer divisor = value;
        bits::for_each({frame.members.data(), frame.words}, [&](std::size_t r) {
            if (divisor.is_one() || cone_.is_tight(inequality, frame.rays[r])) return;
            divisor = gcd(divisor, form(cone_.rays().row(frame.rays[r])));
        });
        if (divisor.is_one()) return value;
        const Matrix<Integer>& basis = lattices_.basis(dimension);
        for (std::size_t i = 0; i < basis.rows() && !divisor.is_one(); ++i)
            divisor = gcd(divisor, form(basis.row(i)));
        return value / divisor;
    }

    const HalfOpenCone& cone_;
    std::vector<SparseForm> forms_;
    FaceTable table_;
    FaceLattices lattices_;
    std::vector<Frame> frames_;  // by dimension
    Descent layers_;
};

}  // namespace

Descent descend(const HalfOpenCone& cone) {
    ensure(!cone.is_empty() && cone.lines().rows() == 0, "the face descent needs a pointed cone");
    return Descender(cone).run();
}

}  // namespace topzeta::engine
