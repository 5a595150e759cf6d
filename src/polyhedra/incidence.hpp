// What the incidences of a cone say about its faces, without linear algebra. They are a matrix with a row of
// bits for each ray: the inequalities that vanish on it.
#pragma once

#include "arith/avx2.hpp"
#include "arith/matrix.hpp"
#include "polyhedra/bits.hpp"

namespace topzeta::engine {

using RayList = SmallVector<std::uint32_t, 256>;

struct Edge {
    std::uint32_t from;
    std::uint32_t to;
};
using EdgeList = SmallVector<Edge, 256>;

// The edges between two lists of rays, in either direction, in a pointed cone of this dimension.
EdgeList edges_between(const Matrix<bits::Word>& incidence, std::size_t inequalities, std::size_t dimension,
                       std::span<const std::uint32_t> from, std::span<const std::uint32_t> to,
                       bool vectorised = has_avx2());

// The inequalities that vanish on some of the rays, and on all of them.
bits::Set union_of_rows(const Matrix<bits::Word>& incidence, std::span<const std::uint32_t> rays);
bits::Set intersection_of_rows(const Matrix<bits::Word>& incidence, std::span<const std::uint32_t> rays);

// The number of rays on which these inequalities vanish.
std::size_t count_supersets(const Matrix<bits::Word>& incidence, bits::View inequalities);

}  // namespace topzeta::engine
