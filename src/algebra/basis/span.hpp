// Sparse rows over a number field, and their spans. The linear systems of the choice of basis have rank^2
// unknowns and few terms in each equation, which dense matrices would not exploit.
#pragma once

#include <map>

#include "arith/matrix.hpp"
#include "arith/number.hpp"

namespace topzeta::engine::basis_search {

struct Entry {
    std::size_t index = 0;
    Number value;

    friend bool operator==(const Entry&, const Entry&) = default;
};

// Nonzero entries by increasing index. A square matrix is the row of all its entries.
using SparseRow = std::vector<Entry>;

Number entry_at(const SparseRow& row, std::size_t index);

// The sum of entries that come in any order.
SparseRow collect(std::vector<Entry> entries);

// row - factor * other, for factor != 0.
SparseRow subtract_multiple(SparseRow row, const Number& factor, const SparseRow& other);

// The sum of coefficients[i] * rows[i].
SparseRow combine(const SparseRow& coefficients, const std::vector<SparseRow>& rows);

SparseRow flatten(const Matrix<Number>& a);
Matrix<Number> square_matrix(const SparseRow& a, std::size_t size);
SparseRow matrix_product(const SparseRow& a, const SparseRow& b, std::size_t size);

// A subspace, kept in reduced echelon form.
class Span {
public:
    // Returns whether the span grew.
    bool insert(const SparseRow& row);

    // The representative modulo the span that vanishes at every pivot.
    SparseRow remainder(const SparseRow& row) const;

    // A basis of the solutions, when the rows are read as equations in the given unknowns.
    std::vector<SparseRow> solutions(const std::vector<std::size_t>& unknowns) const;

    std::size_t dimension() const { return rows_.size(); }
    const std::map<std::size_t, SparseRow>& rows() const { return rows_; }  // by pivot

private:
    std::map<std::size_t, SparseRow> rows_;
};

}  // namespace topzeta::engine::basis_search
