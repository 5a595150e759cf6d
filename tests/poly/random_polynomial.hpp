// Polynomials in three variables for the tests of this folder.
#pragma once

#include "base/random.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine::xyz {

inline const LaurentPolynomial x = LaurentPolynomial::variable(3, 0);
inline const LaurentPolynomial y = LaurentPolynomial::variable(3, 1);
inline const LaurentPolynomial z = LaurentPolynomial::variable(3, 2);

inline LaurentPolynomial c(const Number& value) { return LaurentPolynomial::constant(3, value); }

// Nonzero, with at most `terms` terms and exponents in lowest .. 2.
inline LaurentPolynomial random_polynomial(Random& random, unsigned terms, const Field& field = nullptr,
                                           Exponent lowest = 0) {
    PolynomialBuilder builder(3);
    for (unsigned i = 0; i < terms; ++i) {
        Monomial monomial(3);
        for (Exponent& e : monomial) e = static_cast<Exponent>(random.between(lowest, 2));
        builder.add(monomial, Number(field, {random.between(-4, 4), field ? random.between(-1, 1) : 0}));
    }
    const LaurentPolynomial f = builder.build();
    return f.is_zero() ? c(1) : f;
}

}  // namespace topzeta::engine::xyz
