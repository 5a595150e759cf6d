// A curve in the coordinates (X, Y) of a chart. Each Newton map multiplies the number of terms, but only the
// lowest powers of X decide anything. So a germ is expanded on demand, and asks the same of the one it came
// from.
#pragma once

#include <memory>

#include "euler/curves/ground.hpp"

namespace topzeta::engine::curves {

class Germ {
public:
    // Gives at least the terms whose power of X is below the precision.
    using Expansion = std::function<LaurentPolynomial(std::int64_t precision)>;

    explicit Germ(Expansion expansion) : expansion_(std::move(expansion)) {}
    explicit Germ(LaurentPolynomial whole) : terms_(std::move(whole)), precision_(unlimited) {}

    const LaurentPolynomial& terms() const { return terms_; }
    std::int64_t precision() const { return precision_; }
    const LaurentPolynomial& expand(std::int64_t precision);
    Number coefficient(Exponent of_x, Exponent of_y);

private:
    static constexpr std::int64_t unlimited = INT64_MAX;

    Expansion expansion_;
    LaurentPolynomial terms_{2};
    std::int64_t precision_ = 0;
};

// f(x + X, Y) for the root x. Both arguments must outlive the result, here and below.
Germ translated(const LaurentPolynomial& f, const Root& x);

// The terms of least weight, as a term times a polynomial in Z = y^|p| / x^(q sign p). Requires p != 0.
Univariate face_polynomial(const LaurentPolynomial& f, PlaneWeight weight);

// f(a X^p, X^q (b + Y)) without its power of X, where a and b are powers of the root for which Z = root at
// Y = 0 (Duval 1989). The terms of least weight must be known, and p > 0 and q >= 0 unless all terms are.
Germ after_newton_map(Germ& f, PlaneWeight weight, const Root& root);

}  // namespace topzeta::engine::curves
