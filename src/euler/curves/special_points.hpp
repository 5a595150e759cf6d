// The points of the torus at which curves meet or are singular, each with the strata that resolve it.
#pragma once

#include "euler/curves/stratum.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine::curves {

struct SpecialPoints {
    Strata strata;
    PointCount all;
    std::vector<PointCount> on_curve;
};

// For curves as in resolution.hpp, in two variables.
SpecialPoints resolve_special_points(std::span<const LaurentPolynomial> given, const Field& field,
                                     const Counter& counter);

// The values that one of the two coordinates has at those points.
struct SingularFibres {
    std::size_t variable;
    std::vector<Univariate> polynomials;  // irreducible, by rising degree
};
SingularFibres singular_fibres(std::span<const LaurentPolynomial> given, const Field& field,
                               std::size_t highest_degree);

// Whether either takes at most some seconds. It is not so for sparse curves of degrees in the hundreds.
bool are_special_points_in_reach(std::span<const LaurentPolynomial> curves);

// With x and y exchanged.
LaurentPolynomial transposed(const LaurentPolynomial& f);

}  // namespace topzeta::engine::curves
