// Lattice polytopes, their faces and Minkowski sums, and Newton polytopes (section 5.1).
//
// The convex hull of points p is read off the cone of the pairs (w, h) with <p, w> + h >= 0 for all p: its
// facets are the vertices, its rays the facets, and its lines the equations of the polytope.
#pragma once

#include "poly/laurent_polynomial.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

struct PolytopeFace {
    std::vector<std::size_t> vertices;  // rows of Polytope::vertices(), ascending
    std::size_t dimension = 0;
    LinearForm normal;  // in the normal cone: it is least on this face and nowhere else
};

class Polytope {
public:
    explicit Polytope(const Matrix<Integer>& points);  // the convex hull of at least one row

    std::size_t ambient_dimension() const { return vertices_.columns(); }
    std::size_t dimension() const { return ambient_dimension() - dual_.lines().rows(); }
    const Matrix<Integer>& vertices() const { return vertices_; }

    // By descending dimension, from the polytope itself. As in the paper, the empty set is no face.
    std::vector<PolytopeFace> faces() const;

private:
    HalfOpenCone dual_;
    Matrix<Integer> vertices_;  // in the order of the inequalities of `dual_`
};

Polytope newton_polytope(const LaurentPolynomial& f);  // f != 0
Polytope minkowski_sum(const Polytope& a, const Polytope& b);

}  // namespace topzeta::engine
