// Systems of polynomials for tests: written out, or drawn at random.
#pragma once

#include "base/random.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

// Lets a test write x[0] * x[1] - x(2) for X1 X2 - 2.
struct Variables {
    std::size_t count;

    LaurentPolynomial operator[](std::size_t k) const { return LaurentPolynomial::variable(count, k); }
    LaurentPolynomial operator()(const Number& c) const { return LaurentPolynomial::constant(count, c); }
};

struct SystemShape {
    std::size_t variables = 0;
    std::size_t equations = 0;
    std::size_t terms = 0;  // at most, in each equation
    Exponent degree = 1;    // at most, in each variable
    std::int64_t height = 2;
};

// No polynomial is zero.
inline std::vector<LaurentPolynomial> random_system(Random& random, const SystemShape& shape,
                                                    const Field& field = nullptr) {
    std::vector<LaurentPolynomial> system;
    while (system.size() < shape.equations) {
        PolynomialBuilder builder(shape.variables);
        for (std::size_t t = 0; t < shape.terms; ++t) {
            Monomial monomial(shape.variables);
            for (Exponent& e : monomial) e = static_cast<Exponent>(random.between(0, shape.degree));
            const std::int64_t size = random.between(1, shape.height);
            builder.add(monomial, Number(field, {random.below(2) == 0 ? size : -size,
                                                 field ? random.between(-1, 1) : 0}));
        }
        if (const LaurentPolynomial f = builder.build(); !f.is_zero()) system.push_back(f);
    }
    return system;
}

// The cyclic n-roots (Björck 1985).
inline std::vector<LaurentPolynomial> cyclic_system(std::size_t n) {
    const Variables x{n};
    std::vector<LaurentPolynomial> system(n, x(0));
    for (std::size_t start = 0; start < n; ++start) {
        LaurentPolynomial product = x(1);
        for (std::size_t k = 0; k < n; ++k) system[k] += product *= x[(start + k) % n];
    }
    system.back() = system.back().term_at(0) * Number(Rational(1, n)) - x(1);
    return system;
}

}  // namespace topzeta::engine
