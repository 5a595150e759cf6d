// Translates of the lattice Z^n, and their slices in a pyramid whose apex has height above 1.
#pragma once

#include "arith/matrix.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {

// Z^n + numerator / denominator, in lowest terms. The point lies in the span of the face at hand.
struct LatticeTranslate {
    LinearForm numerator;  // missing entries count as zero
    Integer denominator = 1;

    bool is_lattice() const { return denominator.is_one(); }
    LinearForm residue() const;  // equal exactly for equal translates
};

// A point of the lattice with the given basis at which the form takes its least positive value.
LinearForm lowest_point(const Matrix<Integer>& basis, FormView form);

// The points w = y + h * apex of a translate for one h in [0, 1), where y lies in the span of the base.
struct TranslateSlice {
    LatticeTranslate translate;  // through which y runs
    LinearForm offset;           // floor(w) - floor(y)
    bool is_base;                // h = 0
};

// The slices count from 0 upwards. The form vanishes on the base, and `step` is its lowest_point().
TranslateSlice slice_of(const LatticeTranslate& translate, FormView form, FormView step, FormView apex,
                        const Integer& level);

}  // namespace topzeta::engine
