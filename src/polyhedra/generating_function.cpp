#include "polyhedra/generating_function.hpp"

#include <map>
#include <unordered_map>

#include "base/control.hpp"
#include "base/random.hpp"
#include "polyhedra/bits.hpp"
#include "polyhedra/face_descent.hpp"
#include "polyhedra/face_lattices.hpp"
#include "polyhedra/lattice_translate.hpp"

namespace topzeta::engine {
namespace {

// Sets of rays of one width, side by side.
using FaceList = std::vector<bits::Word>;

struct FaceListHash {
    std::size_t operator()(const FaceList& words) const {
        std::uint64_t hash = 0;
        for (const bits::Word word : words) hash = scramble(hash ^ word);
        return hash;
    }
};

// Adds face & within to the list, which stays sorted and holds only maximal sets.
void add_maximal(FaceList& list, bits::View face, bits::View within) {
    const std::size_t width = face.size();
    const std::size_t end = list.size();
    for (std::size_t w = 0; w < width; ++w) list.push_back(face[w] & within[w]);
    const auto at = [&](std::size_t start) { return bits::View(list.data() + start, width); };
    std::size_t kept = 0;
    std::size_t place = 0;
    for (std::size_t start = 0; start < end; start += width) {
        if (bits::is_subset(at(end), at(start))) return list.resize(end);
        if (bits::is_subset(at(start), at(end))) continue;
        if (std::ranges::lexicographical_compare(at(start), at(end))) place += width;
        for (std::size_t w = 0; w < width; ++w) list[kept++] = list[start + w];
    }
    for (std::size_t w = 0; w < width; ++w) list[kept + w] = list[end + w];
    list.resize(kept + width);
    std::rotate(list.data() + place, list.data() + kept, list.data() + kept + width);
}

struct Pyramid {
    std::size_t dimension;
    std::uint32_t apex;
    const DescentLayer::Base& base;
    const FaceList& above;    // the faces of the base over which the points are removed
    const FaceList* on_base;  // the removed faces of the base itself; null if all of it is
};

class LatticeDescent {
public:
    LatticeDescent(const HalfOpenCone& cone, std::span<const LinearForm> forms)
        : cone_(cone), forms_(forms), layers_(descend(cone)), lattices_(cone), builder_(forms.size()) {
        members_.emplace_back(1, width_);
        for (const DescentLayer& layer : layers_) {
            Matrix<bits::Word> sets(layer.faces.size(), width_);
            for (std::size_t face = 0; face < sets.rows(); ++face) {
                bits::insert(sets.row(face), layer.faces[face].apex);
                for (const auto& base : layer.bases_of(face)) {
                    for (std::size_t w = 0; w < width_; ++w) sets(face, w) |= members_.back()(base.face, w);
                }
            }
            members_.push_back(std::move(sets));
        }
        for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
            rays_.push_back(monomial_of(cone.rays().vector(r)));
            ensure(rays_.back() != Monomial(forms.size()), "a generating function diverges");
        }
    }

    Circuit run() && {
        FaceList removed;
        for (std::size_t i = 0; i < cone_.inequalities().rows(); ++i) {
            if (!cone_.is_strict(i)) continue;
            FaceList face(width_);
            for (std::size_t r = 0; r < rays_.size(); ++r) {
                if (cone_.is_tight(i, r)) bits::insert(face, r);
            }
            add_maximal(removed, face, face);
        }
        return builder_.circuit_of(visit(layers_.size(), 0, std::move(removed), {}));
    }

private:
    Monomial monomial_of(FormView point) const {
        Monomial monomial;
        for (const LinearForm& form : forms_) {
            const Integer value = dot(form, point);
            monomial.push_back(checked_exponent(value.is_small() ? value.small() : INT64_MAX));
        }
        return monomial;
    }

    // The sum of X^floor(w) over the points w of the translate in the face, but in none of the removed faces.
    Circuit::Node visit(std::size_t dimension, std::size_t face, FaceList key,
                        const LatticeTranslate& translate) {
        if (dimension == 0) return 0;
        spend(20 + key.size());
        const std::size_t size = key.size();
        key.push_back(dimension << 32U | face);
        key.push_back(
            translate.is_lattice()
                ? 0
                : translates_.try_emplace(translate.residue(), translates_.size() + 1).first->second);
        if (const auto known = known_.find(key); known != known_.end()) return known->second;
        const Circuit::Node node = pull(dimension, face, {key.data(), size}, translate);
        known_.emplace(std::move(key), node);
        return node;
    }

    // Removed facets go first, so that the later pyramids need not treat their bases apart.
    Circuit::Node pull(std::size_t dimension, std::size_t face, bits::View removed,
                       const LatticeTranslate& translate) {
        const DescentLayer& layer = layers_[dimension - 1];
        const std::uint32_t apex = layer.faces[face].apex;
        FaceList taken;                // the faces whose pyramids are removed or done
        std::vector<bits::View> away;  // the removed faces that miss the apex
        for (std::size_t start = 0; start < removed.size(); start += width_) {
            const bits::View set = removed.subspan(start, width_);
            if (bits::test(set, apex)) {
                taken.insert(taken.end(), set.begin(), set.end());
            } else {
                away.push_back(set);
            }
        }
        std::vector<Circuit::Term> terms;
        for (const bool open : {true, false}) {
            for (const DescentLayer::Base& base : layer.bases_of(face)) {
                const bits::View rays = members_[dimension - 1].row(base.face);
                if (open !=
                    std::ranges::any_of(away, [&](bits::View set) { return bits::is_subset(rays, set); }))
                    continue;
                FaceList above;
                above.reserve(taken.size() + width_ + 2);
                for (std::size_t start = 0; start < taken.size(); start += width_)
                    add_maximal(above, {taken.data() + start, width_}, rays);
                FaceList on_base = above;
                for (const bits::View set : away) add_maximal(on_base, set, rays);
                add_pyramid({dimension, apex, base, above, open ? nullptr : &on_base}, translate, terms);
                taken.insert(taken.end(), rays.begin(), rays.end());
            }
        }
        return builder_.sum(std::move(terms));
    }

    void add_pyramid(const Pyramid& pyramid, const LatticeTranslate& translate,
                     std::vector<Circuit::Term>& terms) {
        const std::size_t below = pyramid.dimension - 1;
        const std::size_t inequality = inequality_of(pyramid);
        const Monomial& ray = rays_[pyramid.apex];
        const auto add_slice = [&](const LatticeTranslate& slice, const Monomial& offset, bool is_base) {
            const auto add = [&](const Circuit::Ratio& ratio, const FaceList& removed) {
                lattices_.choose(below, inequality);
                terms.push_back({builder_.ratio(ratio), visit(below, pyramid.base.face, removed, slice)});
            };
            if (!is_base || (pyramid.on_base != nullptr && *pyramid.on_base == pyramid.above))
                return add({offset, ray}, pyramid.above);
            add({monomial_product(offset, ray), ray}, pyramid.above);
            if (pyramid.on_base != nullptr) add({offset, {}}, *pyramid.on_base);
        };
        if (translate.is_lattice() && pyramid.base.height.is_one())
            return add_slice(translate, Monomial(ray.size()), true);
        const FormView form = cone_.inequalities().row(inequality);
        const LinearForm apex = cone_.rays().vector(pyramid.apex);
        const LinearForm step =
            pyramid.base.height.is_one() ? apex : lowest_point(lattices_.basis(pyramid.dimension), form);
        for (Integer level = 0; level < pyramid.base.height; level += 1) {
            const TranslateSlice slice = slice_of(translate, form, step, apex, level);
            add_slice(slice.translate, monomial_of(slice.offset), slice.is_base);
        }
    }

    // One that vanishes on the base and not on the apex.
    std::size_t inequality_of(const Pyramid& pyramid) const {
        for (std::size_t w = 0;; ++w) {
            bits::Word common = ~cone_.incidence()(pyramid.apex, w);
            bits::for_each(members_[pyramid.dimension - 1].row(pyramid.base.face),
                           [&](std::size_t r) { common &= cone_.incidence()(r, w); });
            if (common != 0) return 64 * w + static_cast<std::size_t>(std::countr_zero(common));
        }
    }

    const HalfOpenCone& cone_;
    std::span<const LinearForm> forms_;
    std::size_t width_ = bits::words_for(cone_.rays().rows() + 1);
    Descent layers_;
    std::vector<Matrix<bits::Word>> members_;  // the rays of each face, by dimension
    std::vector<Monomial> rays_;
    FaceLattices lattices_;
    std::map<LinearForm, std::size_t> translates_;
    std::unordered_map<FaceList, Circuit::Node, FaceListHash> known_;
    CircuitBuilder builder_;
};

}  // namespace

Circuit generating_function(const HalfOpenCone& cone, std::span<const LinearForm> forms) {
    return LatticeDescent(cone, forms).run();
}

}  // namespace topzeta::engine
