#include "algebra/basis/layer_symmetry.hpp"

#include <numeric>
#include <set>
#include <tuple>

#include "algebra/basis/symmetries.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using basis_search::Constant;

// A layer has a state for each order of its elements.
constexpr std::size_t largest_layer = 4;

// Some 20 ms. The search for a permutation can be exponential in the rank.
constexpr std::uint64_t work_to_find_layers = 1'000'000;

// The powers in a longer one could be huge.
constexpr std::int64_t longest_scaling_relation = 32;

// How often an element or an operator is the left factor, the right factor and the result of a constant.
using Look = std::array<std::size_t, 3>;

std::vector<Look> looks_of(const Algebra& algebra, const std::vector<Constant>& constants) {
    std::vector<Look> looks(algebra.rank() + algebra.operators.size());
    for (const Constant& c : constants) {
        ++looks[c.left][0];
        ++looks[c.right][1];
        ++looks[c.result][2];
    }
    return looks;
}

// 0, 1 and 2 for the elements before, in and after the layer.
std::size_t side_of(const Layer& layer, std::size_t element) {
    return (element >= layer.begin ? 1 : 0) + (element >= layer.end ? 1 : 0);
}

// The operators count as further elements, as they do in a Constant.
class MonomialSearch {
public:
    MonomialSearch(const Layer& layer, const Algebra& algebra)
        : layer_(layer),
          rank_(algebra.rank()),
          constants_(basis_search::nonzero_constants(algebra)),
          exponents_(basis_search::scaling_exponents(constants_, algebra.rank() + algebra.operators.size())),
          looks_(looks_of(algebra, constants_)),
          image_(exponents_.columns(), unassigned) {
        for (const auto& [left, right, result, value] : constants_) values_[{left, right, result}] = value;
    }

    bool has_distinct_characters() const {
        const Matrix<Integer> characters = transpose(integer_kernel(transpose(exponents_)));
        for (std::size_t i = layer_.begin; i < layer_.end; ++i) {
            for (std::size_t j = layer_.begin; j < i; ++j) {
                if (std::ranges::equal(characters.row(i), characters.row(j))) return false;
            }
        }
        return true;
    }

    bool extends(const Permutation& permutation) {
        std::ranges::fill(image_, unassigned);
        for (std::size_t i = 0; i < layer_.size(); ++i) {
            if (!assign(layer_.begin + i, layer_.begin + permutation[i])) return false;
        }
        return completes();
    }

private:
    static constexpr std::size_t unassigned = SIZE_MAX;

    std::array<std::size_t, 3> place_of_image(const Constant& c) const {
        return {image_[c.left], image_[c.right], image_[c.result]};
    }

    // False if some constant then goes to a place that has none.
    bool assign(std::size_t element, std::size_t target) {
        const auto traits = [&](std::size_t i) {
            return std::tuple(looks_[i], side_of(layer_, i), i < rank_);
        };
        if (traits(element) != traits(target) || std::ranges::count(image_, target) > 0) return false;
        image_[element] = target;
        spend(1 + constants_.size());
        return std::ranges::all_of(constants_, [&](const Constant& c) {
            const auto place = place_of_image(c);
            return std::ranges::count(place, unassigned) > 0 || values_.contains(place);
        });
    }

    bool completes() {
        const auto next = static_cast<std::size_t>(std::ranges::find(image_, unassigned) - image_.begin());
        if (next == image_.size()) return has_factors();
        for (std::size_t target = 0; target < image_.size(); ++target) {
            if (assign(next, target) && completes()) return true;
            image_[next] = unassigned;
        }
        return false;
    }

    // Factors of the elements multiply each constant by a monomial. They reach all the ratios that satisfy
    // the relations between these monomials.
    bool has_factors() {
        if (!relations_) relations_ = integer_kernel(exponents_);
        for (std::size_t r = 0; r < relations_->rows(); ++r) {
            Number product = 1;
            for (std::size_t c = 0; c < constants_.size(); ++c) {
                const Integer& exponent = (*relations_)(r, c);
                if (abs(exponent) > longest_scaling_relation) return false;
                product *=
                    pow(values_.at(place_of_image(constants_[c])) / constants_[c].value, exponent.small());
            }
            if (!product.is_one()) return false;
        }
        return true;
    }

    Layer layer_;
    std::size_t rank_;
    std::vector<Constant> constants_;
    std::map<std::array<std::size_t, 3>, Number> values_;
    Matrix<Integer> exponents_;
    std::optional<Matrix<Integer>> relations_;
    std::vector<Look> looks_;
    std::vector<std::size_t> image_;
};

}  // namespace

std::vector<Permutation> permutations_of(const Layer& layer, const Algebra& algebra) {
    Permutation permutation(layer.size());
    std::iota(permutation.begin(), permutation.end(), 0);
    std::vector<Permutation> group = {permutation};
    MonomialSearch search(layer, algebra);
    while (std::ranges::next_permutation(permutation).found) {
        if (search.extends(permutation)) group.push_back(permutation);
    }
    if (group.size() > 1 && !search.has_distinct_characters()) group.resize(1);
    return group;
}

std::vector<Layer> symmetric_layers(const Algebra& algebra) {
    std::vector<Layer> layers;
    if (algebra.blocks.size() > 1) return layers;
    std::vector<Look> looks = looks_of(algebra, basis_search::nonzero_constants(algebra));
    within_budget(work_to_find_layers, [&] {
        for (std::size_t size = largest_layer; size > 1; --size) {
            for (Layer layer{0, size}; layer.end <= algebra.rank(); ++layer.begin, ++layer.end) {
                const std::span<Look> members = std::span(looks).subspan(layer.begin, size);
                if (std::ranges::max(members[0]) == 0 ||
                    std::ranges::count(members, members[0]) < std::ssize(members))
                    continue;
                std::set<std::size_t> orbit;
                for (const Permutation& symmetry : permutations_of(layer, algebra)) orbit.insert(symmetry[0]);
                if (orbit.size() < size) continue;
                layers.push_back(layer);
                std::ranges::fill(members, Look());
            }
        }
        return true;
    });
    return layers;
}

// The automorphisms are an algebraic group in characteristic 0, so its Lie algebra decides.
Matrix<std::uint8_t> transvections_of(const Layer& layer, const Algebra& algebra) {
    using namespace basis_search;
    const std::size_t d = algebra.rank();
    std::vector<std::size_t> sides;
    for (std::size_t i = 0; i < d; ++i) sides.push_back(side_of(layer, i));
    const Frame frame{{}, algebra, enveloping_algebra(algebra), {}};
    Span on_layer;
    for (SparseRow& derivation : symmetries(frame, partition_by(sides), Symmetry::derivation)) {
        std::erase_if(derivation, [&](const Entry& entry) { return !layer.contains(entry.index / d); });
        on_layer.insert(derivation);
    }
    Matrix<std::uint8_t> transvections(layer.size(), layer.size());
    for (std::size_t i = 0; i < layer.size(); ++i) {
        for (std::size_t j = 0; j < layer.size(); ++j) {
            const SparseRow unit = {{(layer.begin + i) * d + layer.begin + j, 1}};
            transvections(i, j) = i != j && on_layer.remainder(unit).empty() ? 1 : 0;
        }
    }
    return transvections;
}

}  // namespace topzeta::engine
