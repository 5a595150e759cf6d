// A face is a set of rays, numbered in the order of the apexes, and a wall is the set on which an inequality
// vanishes. A face that misses the apex lies in a facet that misses it too. So the bases are the maximal ones
// among the intersections with the few walls that miss the apex, and the other facets are never formed. A
// wall that gives no facet of a face is of no use below it.
#include "polyhedra/face_descent.hpp"

#include "base/control.hpp"
#include "polyhedra/apex_order.hpp"
#include "polyhedra/face_lattices.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

using bits::Word;

// `Words` is the width of the sets of rays, and then a set of walls is one word. It is 0 if both are known
// only at run time. The loops avoid branches, which could not be predicted.
template <std::size_t Words>
class Descender {
public:
    explicit Descender(const HalfOpenCone& cone)
        : cone_(cone),
          order_(apex_order(cone)),
          width_(bits::words_for(order_.size())),
          walls_(cone.inequalities().rows() * words()),
          ones_(walls_.size()),
          lattices_(cone),
          layers_(cone.dimension()),
          origins_begin_(cone.dimension()),
          chain_(cone.dimension(), none) {
        find_walls();
        candidates_.resize_for_overwrite(walls_.size());
        candidate_walls_.resize_for_overwrite(forms_.size());
    }

    Descent run() && {
        faces_.resize(words());
        for (std::size_t r = 0; r < order_.size(); ++r) bits::insert(faces_, r);
        useful_.resize(wall_words());
        for (std::size_t i = 0; i < forms_.size(); ++i) bits::insert(useful_, i);
        for (std::size_t dimension = layers_.size(); dimension > 0; --dimension) {
            find_bases(dimension);
            number_bases(dimension);
        }
        return std::move(layers_);
    }

private:
    using Sets = SmallVector<Word, 256>;
    static constexpr std::uint32_t none = UINT32_MAX;

    // A base: its face, and a wall that cuts it out.
    struct Origin {
        std::uint32_t owner;
        std::uint32_t wall;
    };

    std::size_t words() const { return Words == 0 ? width_ : Words; }
    std::size_t wall_words() const { return Words == 0 ? cone_.incidence().columns() : 1; }
    bits::View set(const Word* sets, std::size_t i) const { return {sets + i * words(), words()}; }
    const Word* tight_on(std::size_t r) const {
        return cone_.incidence().entries().data() + order_[r] * wall_words();
    }
    Integer value(std::size_t wall, std::size_t r) const { return forms_[wall](cone_.rays(), order_[r]); }

    template <class Operation>
    void each_word(Operation&& operation) const {
        const std::size_t width = words();
#pragma GCC unroll 4
        for (std::size_t w = 0; w < width; ++w) operation(w);
    }

    void find_walls() {
        const std::size_t count = cone_.inequalities().rows();
        spend(100 + order_.size() * (5 + count / 3));
        RayList position(order_.size());
        for (std::uint32_t r = 0; r < order_.size(); ++r) position[order_[r]] = r;
        SmallVector<std::uint8_t, 512> kinds(64 * words());  // of each value: 1 for 0, and 2 for 1
        forms_.reserve(count);
        for (std::size_t i = 0; i < count; ++i) {
            const auto note = [at = position.data(), kind = kinds.data()](std::size_t r, const Integer& x) {
                kind[at[r]] = static_cast<std::uint8_t>(int{x.is_zero()} + 2 * int{x.is_one()});
                return true;
            };
            forms_.emplace_back(cone_.inequalities().row(i)).all_of_values(cone_.rays(), note);
            for (std::size_t r = 0; r < order_.size(); r += 8) {
                walls_[i * words() + r / 64] |= bits::of_bytes(&kinds[r], 0) << (r % 64);
                ones_[i * words() + r / 64] |= bits::of_bytes(&kinds[r], 1) << (r % 64);
            }
        }
    }

    // Lists the faces of a layer, and the sets and origins of their bases.
    [[gnu::flatten]] void find_bases(std::size_t dimension) {
        std::vector<DescentLayer::Face>& list = layers_[dimension - 1].faces;
        list.resize(faces_.size() / words());
        Word* const candidates = candidates_.data();
        std::size_t end = 0;
        for (std::uint32_t owner = 0; owner < list.size(); ++owner) {
            const bits::View face = set(faces_.data(), owner);
            const std::span<Word> useful(&useful_[owner * wall_words()], wall_words());
            const std::size_t apex = bits::first(face);
            const std::size_t count = find_candidates(dimension, face, apex, useful);
            spend(5 + count * words() / 2);
            if (end + count > INT32_MAX) throw GaveUp("a cone has more than 2^31 faces");
            bases_.resize_for_overwrite((end + count) * words());
            pending_.resize_for_overwrite(end + count);
            Word* const bases = bases_.data();
            for (std::size_t i = 0; i < count; ++i) {
                std::size_t supersets = 0;
                for (std::size_t j = 0; count > 2 && j < count; ++j)
                    supersets += bits::is_subset(set(candidates, i), set(candidates, j)) ? 1 : 0;
                const Word stays = supersets > 1 ? 0 : 1;
                each_word([&](std::size_t w) {
                    bases[end * words() + w] = candidates[i * words() + w];
                    candidates[i * words() + w] &= 0 - stays;  // so that of equal sets the last stays
                });
                const std::uint32_t wall = candidate_walls_[i];
                useful[Words == 0 ? wall / 64 : 0] |= stays << (wall % 64);
                pending_[end] = {owner, wall};
                end += stays;
            }
            list[owner] = {order_[apex], static_cast<std::uint32_t>(end)};
        }
        pending_.resize_for_overwrite(end);
    }

    // Takes the walls that miss the apex out of the useful ones, and lists the intersections that have enough
    // rays for a facet. A pyramid gets just its base. Any other face has two bases at least, so only among
    // three or more candidates can one be none.
    std::size_t find_candidates(std::size_t dimension, bits::View face, std::size_t apex,
                                std::span<Word> useful) {
        const std::size_t size = bits::count(face);
        const Word* const walls = walls_.data();
        Word* const candidates = candidates_.data();
        std::uint32_t* const numbers = candidate_walls_.data();
        std::size_t count = 0;
        std::size_t only = none;
        const auto take_missed = [&, tight = tight_on(apex)](std::size_t w) {
            return std::exchange(useful[w], useful[w] & tight[w]) & ~tight[w];
        };
        bits::for_each(wall_words(), take_missed, [&](std::size_t wall) {
            std::size_t common = 0;
            each_word([&](std::size_t w) {
                const Word word = candidates[count * words() + w] = face[w] & walls[wall * words() + w];
                common += static_cast<std::size_t>(std::popcount(word));
            });
            numbers[count] = static_cast<std::uint32_t>(wall);
            only = common + 1 == size ? count : only;
            count += common + 1 >= dimension ? 1 : 0;
        });
        if (only == none) return count;
        each_word([&](std::size_t w) { candidates[w] = candidates[only * words() + w]; });
        numbers[0] = numbers[only];
        return 1;
    }

    // Completes the layer, and replaces its faces by the distinct bases.
    void number_bases(std::size_t dimension) {
        const std::size_t count = pending_.size();
        const std::size_t slots = std::bit_ceil(4 * count);
        const int shift = 64 - std::countr_zero(slots);
        table_.resize_for_overwrite(slots);
        std::uint32_t* const table = table_.data();
        std::fill_n(table, slots, none);
        const std::size_t first_origin = origins_begin_[dimension - 1] = origins_.size();
        origins_.resize_for_overwrite(first_origin + count);
        Origin* const origins = &origins_[first_origin];
        std::vector<DescentLayer::Base>& list = layers_[dimension - 1].bases;
        list.resize(count);
        Word* const sets = bases_.data();
        std::uint32_t distinct = 0;
        for (std::size_t b = 0; b < count; ++b) {
            Word hash = 0;
            each_word([&](std::size_t w) {
                const Word word = sets[distinct * words() + w] = sets[b * words() + w];
                hash = (std::rotl(hash, 32) ^ word ^ word >> 32U) * 0x9E3779B97F4A7C15U;
            });
            std::uint32_t face = 0;
            for (std::size_t slot = hash >> shift;; slot = (slot + 1) & (slots - 1)) {
                const std::uint32_t is_empty = 0 - (table[slot] >> 31U);
                face = table[slot] &= distinct | ~is_empty;  // an empty slot is taken at once
                if (bits::are_equal(set(sets, face), set(sets, distinct))) break;
            }
            const Origin origin = pending_[b];
            origins[distinct] = origin;
            list[b].face = face;
            list[b].owner = origin.owner;
            list[b].height = dimension == 1 ? 1 : height(dimension, origin);
            distinct += face == distinct ? 1 : 0;
        }
        origins_.resize_for_overwrite(first_origin + distinct);

        Sets useful;
        useful.resize_for_overwrite(distinct * wall_words());
        for (std::size_t face = 0; face < distinct; ++face) {
            for (std::size_t w = 0; w < wall_words(); ++w)
                useful[face * wall_words() + w] = useful_[origins[face].owner * wall_words() + w];
        }
        useful_.assign(useful.begin(), useful.end());
        faces_.assign(sets, sets + distinct * words());
    }

    // The value of the inequality of a base at the apex, over the gcd of its values on the lattice of the
    // face. Mostly it is 1 on some ray of the face.
    Integer height(std::size_t dimension, Origin base) {
        const bits::View face = set(faces_.data(), base.owner);
        const std::size_t apex = bits::first(face);
        const bits::View ones = set(ones_.data(), base.wall);
        if (bits::test(ones, apex)) return 1;
        if (bits::count_common(face, ones) != 0) return value(base.wall, apex);
        return height_without_ones(dimension, base, face, apex);
    }

    [[gnu::noinline]] Integer height_without_ones(std::size_t dimension, Origin base, bits::View face,
                                                  std::size_t apex) {
        spend(10 + forms_.size());
        const bits::View wall = set(walls_.data(), base.wall);
        for (std::size_t other = 0; other < forms_.size(); ++other) {
            Word difference = 0;
            for (std::size_t w = 0; w < words(); ++w)
                difference |= face[w] & (wall[w] ^ walls_[other * words() + w]);
            if (difference == 0 && bits::count_common(face, set(ones_.data(), other)) != 0)
                return value(other, apex);
        }
        Integer divisor;
        bits::for_each(
            words(), [&](std::size_t w) { return face[w] & ~wall[w]; },
            [&](std::size_t r) { divisor = gcd(divisor, value(base.wall, r)); });
        if (divisor.is_one()) return value(base.wall, apex);
        if (divisor == 2) {
            if (const auto content = content_by_parities(dimension, base.wall, face))
                return value(base.wall, apex) / *content;
        }
        std::uint32_t link = base.owner;
        for (std::size_t d = dimension; d < layers_.size() && chain_[d] != link; ++d) {
            const Origin origin = origins_[origins_begin_[d] + link];
            chain_[d] = std::exchange(link, origin.owner);
            lattices_.choose(d, origin.wall);
        }
        return value(base.wall, apex) / lattices_.content_on(dimension, forms_[base.wall].dense());
    }

    // For an inequality whose values on the rays of the face have the gcd 2. If a sum of rays is twice a
    // lattice point with an odd value, the content is 1. If the rays span the lattice modulo 2, it is 2.
    std::optional<int> content_by_parities(std::size_t dimension, std::size_t wall, bits::View face) const {
        const RayMatrix& rays = cone_.rays();
        if (!rays.is_narrow() || rays.columns() >= 64) return std::nullopt;
        constexpr Word odd_half = Word{1} << 63U;
        SmallVector<Word, 32> basis;  // each is clear at the lowest bits of those before it
        bits::for_each(face, [&](std::size_t r) {
            Word parities = value(wall, r).residue(4) == 2 ? odd_half : 0;
            const std::int16_t* const ray = rays.narrow_row(order_[r]);
            for (std::size_t k = 0; k < rays.columns(); ++k) parities |= static_cast<Word>(ray[k] & 1) << k;
            for (const Word known : basis) parities ^= (parities & known & (0 - known)) != 0 ? known : 0;
            if (parities != 0) basis.push_back(parities);
        });
        if (std::ranges::find(basis, odd_half) != basis.end()) return 1;
        return basis.size() == dimension ? std::optional(2) : std::nullopt;
    }

    const HalfOpenCone& cone_;
    RayList order_;
    std::size_t width_;
    std::vector<SparseForm> forms_;
    SmallVector<Word, 64> walls_;
    SmallVector<Word, 64> ones_;  // the rays on which each inequality is 1

    // Of one layer.
    Sets faces_;
    Sets useful_;  // the walls that may give facets of each face
    Sets bases_;
    SmallVector<Origin, 256> pending_;
    SmallVector<std::uint32_t, 1024> table_;

    // Of one face.
    SmallVector<Word, 64> candidates_;
    SmallVector<std::uint32_t, 64> candidate_walls_;

    FaceLattices lattices_;
    Descent layers_;
    SmallVector<Origin, 512> origins_;  // where each face was first met, layer by layer
    SmallVector<std::size_t, 32> origins_begin_;
    SmallVector<std::uint32_t, 32> chain_;  // the faces that lattices_ knows, by dimension
};

}  // namespace

Descent descend(const HalfOpenCone& cone) {
    ensure(!cone.is_empty() && cone.lines().rows() == 0, "the face descent needs a pointed cone");
    if (cone.dimension() == 0) return {};
    const std::size_t words = bits::words_for(cone.rays().rows());
    if (words > 4 || cone.incidence().columns() > 1) return Descender<0>(cone).run();
    if (words > 2) return Descender<4>(cone).run();
    return words == 2 ? Descender<2>(cone).run() : Descender<1>(cone).run();
}

}  // namespace topzeta::engine
