// Factorisation of Laurent polynomials over number fields.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct Factor {
    LaurentPolynomial polynomial;
    unsigned multiplicity = 1;

    friend bool operator==(const Factor&, const Factor&) = default;
};

// unit * X^monomial * product of the factors. These are distinct, irreducible, normalised() and sorted.
struct Factorisation {
    Number unit;
    Monomial monomial;
    std::vector<Factor> factors;
};

// Factors f != 0 over `field`, which must contain its coefficients.
Factorisation factor(const LaurentPolynomial& f, const Field& field = nullptr);

}  // namespace topzeta::engine
