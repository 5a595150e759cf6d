// Adjoining a root of a polynomial to a number field.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct FieldExtension {
    Field field;   // given over Q, by a primitive element
    Number image;  // of the generator of the smaller field, for embed(); 0 if that field is Q
    Number root;
};

// f has one variable, degree at least 2, and is irreducible over `base`.
FieldExtension adjoin_root(const Field& base, const LaurentPolynomial& f);

}  // namespace topzeta::engine
