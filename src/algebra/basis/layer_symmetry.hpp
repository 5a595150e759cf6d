// What the automorphisms of an algebra, over the algebraic numbers, do to a layer of its basis. They must
// keep the span of the elements before it, that of the layer, and that of the elements after it.
#pragma once

#include "algebra/algebra.hpp"

namespace topzeta::engine {

// The elements begin .. end - 1, of an algebra with one block. Below they are numbered from 0.
struct Layer {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
    bool contains(std::size_t element) const { return begin <= element && element < end; }
};

using Permutation = std::vector<std::size_t>;

// The group that is induced by the automorphisms which take each element of the basis, and each operator, to
// a multiple of another. It has just the identity unless the diagonal automorphisms act on the elements of
// the layer by distinct characters.
std::vector<Permutation> permutations_of(const Layer& layer, const Algebra& algebra);

// Disjoint layers of two to four elements on which that group is transitive, the largest first. Elements that
// occur in no constant are passed over.
std::vector<Layer> symmetric_layers(const Algebra& algebra);

// Entry (i, j) is 1 if, for every x, some automorphism adds x times element j to element i and fixes the rest
// of the layer.
Matrix<std::uint8_t> transvections_of(const Layer& layer, const Algebra& algebra);

}  // namespace topzeta::engine
