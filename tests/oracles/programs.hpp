// Three kernels computed by other programs, which must be on the PATH, and by this one.
#pragma once

#include "base/random.hpp"
#include "groebner/groebner_basis.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine::oracles {

// The part of the orthant on which some forms are nonnegative and others vanish.
struct ConeInput {
    std::size_t dimension = 0;
    std::vector<LinearForm> inequalities;
    std::vector<LinearForm> equations;
};

// It contains (1, .., 1).
ConeInput random_cone(Random& random, std::size_t dimension, std::size_t inequalities, std::size_t equations);

// The integral of exp(-w_1 - .. - w_n) over the cone, with the lattice measure of its span.
Rational volume_by_triangulation(const ConeInput& input);
Rational volume_by_descent(const ConeInput& input);
Rational volume_by_normaliz(const ConeInput& input);

// The polynomials of the reduced basis, sorted. For Singular, the coefficients are rational and the
// characteristic is below 2^29.
std::vector<LaurentPolynomial> sorted_polynomials(GroebnerBasis basis);
std::vector<LaurentPolynomial> basis_by_singular(const std::vector<LaurentPolynomial>& system,
                                                 const PolynomialRing& ring);

// Of the Newton polytopes of n polynomials in n variables.
Integer mixed_volume_by_homotopy(const std::vector<LaurentPolynomial>& system);
Integer mixed_volume_by_gfan(const std::vector<LaurentPolynomial>& system);

}  // namespace topzeta::engine::oracles
