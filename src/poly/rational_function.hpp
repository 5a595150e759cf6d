// Rational functions over Q with a factored denominator: the form in which every answer is returned.
#pragma once

#include "poly/factor.hpp"

namespace topzeta::engine {

// numerator / (constant * product of the factors), in lowest terms.
//
// All coefficients are integers and no exponent is negative. The constant is positive and coprime to the
// content of the numerator. The factors are distinct, irreducible and sorted, with scalar_content() 1; a
// variable is a factor like any other. So equal functions have equal forms.
class RationalFunction {
public:
    explicit RationalFunction(std::size_t variables = 1) : numerator_(variables) {}  // zero

    // Brings a quotient into the form above. Each factor is a constant, or a term times a polynomial that is
    // irreducible or 1.
    RationalFunction(LaurentPolynomial numerator, const std::vector<Factor>& denominator);

    std::size_t variables() const { return numerator_.variables(); }
    const LaurentPolynomial& numerator() const { return numerator_; }
    const Integer& constant() const { return constant_; }
    const std::vector<Factor>& factors() const { return factors_; }
    LaurentPolynomial denominator() const;  // multiplied out
    bool is_zero() const { return numerator_.is_zero(); }

    Number evaluate(std::span<const Number> point) const;  // which must be no pole

    friend RationalFunction operator+(const RationalFunction& f, const RationalFunction& g);
    friend RationalFunction operator*(const RationalFunction& f, const RationalFunction& g);
    friend bool operator==(const RationalFunction&, const RationalFunction&) = default;

private:
    LaurentPolynomial numerator_;
    Integer constant_ = 1;
    std::vector<Factor> factors_;
};

}  // namespace topzeta::engine
