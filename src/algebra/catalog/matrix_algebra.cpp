#include "algebra/catalog/matrix_algebra.hpp"

#include "algebra/catalog/catalog.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {

Matrix<Number> multiply(const Matrix<Number>& a, const Matrix<Number>& b, MatrixProduct product) {
    return product == MatrixProduct::associative ? a * b : a * b - b * a;
}

// The result has matrix + (the sum of coordinates[i] * basis[i]) for its entries.
MatrixSpan::Row MatrixSpan::reduce(const Matrix<Number>& matrix) const {
    Row rest{{matrix.entries().begin(), matrix.entries().end()}, std::vector<Number>(basis_.size())};
    spend(rest.entries.size());
    for (const Row& row : echelon_) {
        if (rest.entries[row.pivot].is_zero()) continue;
        const Number factor = -rest.entries[row.pivot];
        const auto add_multiple = [&](std::vector<Number>& target, const std::vector<Number>& source) {
            for (std::size_t k = 0; k < source.size(); ++k) {
                spend(source[k].is_zero() ? 1 : 8);
                if (!source[k].is_zero()) target[k] += factor * source[k];
            }
        };
        add_multiple(rest.entries, row.entries);
        add_multiple(rest.coordinates, row.coordinates);
    }
    while (rest.pivot < rest.entries.size() && rest.entries[rest.pivot].is_zero()) ++rest.pivot;
    return rest;
}

bool MatrixSpan::add(const Matrix<Number>& matrix) {
    Row row = reduce(matrix);
    if (row.pivot == row.entries.size()) return false;
    row.coordinates.emplace_back(1);
    const Number scale = row.entries[row.pivot].inverse();
    for (Number& entry : row.entries) entry *= scale;
    for (Number& coordinate : row.coordinates) coordinate *= scale;
    echelon_.push_back(std::move(row));
    basis_.push_back(matrix);
    return true;
}

std::optional<std::vector<Number>> MatrixSpan::coordinates(const Matrix<Number>& matrix) const {
    Row rest = reduce(matrix);
    if (rest.pivot < rest.entries.size()) return std::nullopt;
    for (Number& coordinate : rest.coordinates) coordinate = -coordinate;
    return std::move(rest.coordinates);
}

// In both kinds of algebra the products (..((g1 g2) g3)..) of generators span the subalgebra.
bool MatrixSpan::close_under(MatrixProduct product) {
    const std::size_t generators = basis_.size();
    for (std::size_t i = 0; i < basis_.size(); ++i) {
        for (std::size_t g = 0; g < generators; ++g) {
            add(multiply(basis_[i], basis_[g], product));
            if (basis_.size() > max_rank) return false;
        }
    }
    return true;
}

Algebra MatrixSpan::algebra(MatrixProduct product) const {
    Algebra result(basis_.size());
    for (std::size_t i = 0; i < basis_.size(); ++i) {
        for (std::size_t j = 0; j < basis_.size(); ++j) {
            const auto constants = coordinates(multiply(basis_[i], basis_[j], product));
            if (!constants) throw InternalError("a span of matrices is not closed");
            std::ranges::copy(*constants, result.product(i, j).begin());
        }
    }
    return result;
}

}  // namespace topzeta::engine
