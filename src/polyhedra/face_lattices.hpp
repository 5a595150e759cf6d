// The lattices of a chain of faces of a cone, computed only when asked for.
//
// A lattice is known by the substitutions that take a form on the whole space to its restriction, in some
// basis.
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

    // The gcd of the values of a form on the lattice points in the span of the face.
    Integer content_on(std::size_t dimension, FormView form);

    // Rows that span those points.
    Matrix<Integer> basis(std::size_t dimension);

private:
    std::size_t substitutions_for(std::size_t dimension);
    void substitute(std::span<Integer> form, std::size_t substitution) const;
    LinearForm restricted(FormView form, std::size_t substitutions) const;
    void restrict_to_kernel(FormView form);

    const HalfOpenCone& cone_;
    SmallVector<std::size_t, 32> inequalities_;
    SmallVector<std::size_t, 32> ends_;  // of the substitutions for each face
    std::size_t known_from_;

    // A substitution is: form -= form[pivot] * multiples. Only the multiples that are not zero are listed.
    struct Substitution {
        std::size_t pivot;
        std::size_t begin;
        std::size_t end;
    };
    SmallVector<Substitution, 32> substitutions_;
    SmallVector<std::size_t, 128> columns_;
    SmallVector<Integer, 128> multiples_;
};

}  // namespace topzeta::engine
