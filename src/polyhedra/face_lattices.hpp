// The lattices of a chain of faces of a cone, computed only when asked for.
#pragma once

#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

class FaceLattices {
public:
    explicit FaceLattices(const HalfOpenCone& cone);

    // The face of this dimension becomes the facet, cut out by the inequality, of the face above it.
    void choose(std::size_t dimension, std::size_t inequality) {
        inequalities_[dimension] = inequality;
        known_from_ = std::max(known_from_, dimension + 1);
    }

    // Rows that span the lattice points in the span of the face.
    const Matrix<Integer>& basis(std::size_t dimension);

private:
    const HalfOpenCone& cone_;
    std::vector<std::size_t> inequalities_;
    std::vector<Matrix<Integer>> bases_;
    std::size_t known_from_;
};

}  // namespace topzeta::engine
