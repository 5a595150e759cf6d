// Polynomials and rational functions over F_p from their values at distinct points.
#pragma once

#include "poly/univariate.hpp"

namespace topzeta::engine {

struct ModularFraction {
    ModularPolynomial numerator, denominator;
};

// Newton's interpolation, one point at a time.
class Interpolation {
public:
    explicit Interpolation(const PrimeField& field) : ring_(field) {}

    void add(std::uint64_t point, std::uint64_t value);
    std::size_t size() const { return nodes_.size() - 1; }

    // Of least degree through the points.
    ModularPolynomial polynomial() const { return ModularRing::trimmed(polynomial_); }

    // The fraction in lowest terms that passes through the points with some to spare, if there is one. It
    // shows as a large quotient in Euclid's algorithm (Monagan 2004).
    std::optional<ModularFraction> fraction() const;

private:
    ModularRing ring_;
    ModularPolynomial polynomial_;   // padded to size()
    ModularPolynomial nodes_ = {1};  // the product of x - point
};

}  // namespace topzeta::engine
