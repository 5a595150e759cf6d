// The state of the search: a subalgebra problem, on the basis reached so far.
#pragma once

#include "algebra/basis/envelope.hpp"

namespace topzeta::engine::basis_search {

struct Frame {
    Matrix<Number> change;  // rows: this basis in terms of the user's
    Algebra algebra;        // its operators are sparse_generators(), its blocks the diagonal_idempotents()
    Span envelope;
    Number generator_image;  // of the generator of the user's field in algebra.field; 0 for Q
};

Frame initial_frame(const Algebra& problem);

// The frame on the rows of `step`, which must respect its blocks. New blocks may reorder the rows.
Frame moved(const Frame& frame, const Matrix<Number>& step);

// The matrix whose row i is the unit vector order[i].
Matrix<Number> permutation_matrix(const std::vector<std::size_t>& order);

// The images under the embedding into `field` that takes the old generator to `image`.
Matrix<Number> embedded(Matrix<Number> a, const Number& image);
Algebra embedded(Algebra algebra, const Field& field, const Number& image);
Frame embedded(Frame frame, const Field& field, const Number& image);

// e_left * e_right has the coefficient `value` at e_result. Operator number m counts as right = rank + m.
struct Constant {
    std::size_t left = 0, right = 0, result = 0;
    Number value;
};
std::vector<Constant> nonzero_constants(const Algebra& algebra);

// Factors x_i of so many elements multiply each constant by x_left x_right / x_result: a row of exponents.
Matrix<Integer> scaling_exponents(const std::vector<Constant>& constants, std::size_t elements);

// The binary digits of all numerators and denominators, beyond those of 1.
std::size_t height(const Number& x);

// Too large for the methods that gain a few bits with each step: shears, and Euclid's algorithm on rows.
inline bool is_huge(const Number& x) { return height(x) > 128; }

}  // namespace topzeta::engine::basis_search
