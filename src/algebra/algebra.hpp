// A free module with a bilinear product, operators and a grading: what sections 2 and 6.1 count inside.
#pragma once

#include <string>
#include <vector>

#include "arith/matrix.hpp"
#include "arith/number.hpp"

namespace topzeta::engine {

struct Algebra {
    Algebra() = default;
    explicit Algebra(std::size_t rank);  // with the zero product, one block and the names e1, e2, ..

    std::size_t rank() const { return names.size(); }

    // The coordinates of e_i * e_j.
    std::span<Number> product(std::size_t i, std::size_t j) { return products.row(i * rank() + j); }
    std::span<const Number> product(std::size_t i, std::size_t j) const {
        return products.row(i * rank() + j);
    }

    Field field;
    std::vector<std::string> names;
    Matrix<Number> products;                // rank^2 rows
    std::vector<Matrix<Number>> operators;  // act on rows from the right; only invariant lattices count
    std::vector<std::size_t> blocks;        // sizes that add up to the rank; only homogeneous lattices count
};

// The coordinates of x * y.
std::vector<Number> multiply(const Algebra& algebra, std::span<const Number> x, std::span<const Number> y);

// The same algebra on the basis given by the rows of `change`, an invertible matrix over the algebra's field.
// Names and blocks stay as they are.
Algebra change_basis(const Algebra& algebra, const Matrix<Number>& change);

// The number of the block of each basis element.
std::vector<std::size_t> block_numbers(const Algebra& algebra);

enum class Subobjects { subalgebras, ideals, left_ideals, right_ideals, submodules };

// The algebra whose subalgebras are the given subobjects. For ideals the multiplications become operators;
// for ideals and submodules the product becomes zero.
Algebra as_subalgebra_problem(const Algebra& algebra, Subobjects kind);

}  // namespace topzeta::engine
