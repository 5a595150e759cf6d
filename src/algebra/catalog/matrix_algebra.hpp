// Lie and associative algebras of matrices, turned into structure constants.
#pragma once

#include <optional>

#include "algebra/algebra.hpp"

namespace topzeta::engine {

enum class MatrixProduct { commutator, associative };

Matrix<Number> multiply(const Matrix<Number>& a, const Matrix<Number>& b, MatrixProduct product);

// The span of some matrices of one size. Its basis is those that were new when they were added.
class MatrixSpan {
public:
    const std::vector<Matrix<Number>>& basis() const { return basis_; }

    bool add(const Matrix<Number>& matrix);  // whether the span has grown
    std::optional<std::vector<Number>> coordinates(const Matrix<Number>& matrix) const;

    // Adds products until none is new. False, and unfinished, if that would take more than max_rank matrices.
    bool close_under(MatrixProduct product);

    // The span must be closed under the product.
    Algebra algebra(MatrixProduct product) const;

private:
    // entries = the sum of coordinates[i] * basis[i].
    struct Row {
        std::vector<Number> entries;
        std::vector<Number> coordinates;
        std::size_t pivot = 0;  // the first nonzero entry, or their number
    };
    Row reduce(const Matrix<Number>& matrix) const;

    std::vector<Matrix<Number>> basis_;
    std::vector<Row> echelon_;  // each is 1 at its pivot, and 0 at the pivots of those before it
};

}  // namespace topzeta::engine
