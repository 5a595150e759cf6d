// The number fields in a commutative algebra of rational matrices, and the subspaces on which they act.
#pragma once

#include "algebra/split/lattice_maps.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine {

Univariate minimal_polynomial(const Matrix<Number>& a);

// The irreducible factors over Q of a rational polynomial, monic, each with its multiplicity.
std::vector<std::pair<Univariate, unsigned>> irreducible_factors(const Univariate& f);

// Of a monic polynomial that is irreducible over Q.
Rational discriminant(const Univariate& f);

// Q with a root of such a polynomial; null for degree 1.
Field field_of_root(const Univariate& f);

// Saturated bases of the kernels of the highest powers of those factors of the minimal polynomial.
Maps primary_components(const Matrix<Number>& a);

struct FieldPart {
    Matrix<Number> rows;       // a saturated basis of the subspace
    Matrix<Number> generator;  // on that basis: the semisimple part of an integer combination of the maps
    Univariate polynomial;     // its minimal polynomial, which is irreducible and has a small discriminant

    std::size_t degree() const { return polynomial.size() - 1; }
};

// The maps span a commutative algebra with 1. There is one part for each of its minimal idempotents.
std::vector<FieldPart> split_into_fields(const Maps& maps);

// The rows of all parts: a basis of the space.
Matrix<Number> joint_basis(const std::vector<FieldPart>& parts);

// The map of the whole space that is `map` on one part, and zero on the others.
Matrix<Number> extended_by_zero(const std::vector<FieldPart>& parts, std::size_t part,
                                const Matrix<Number>& map);

}  // namespace topzeta::engine
