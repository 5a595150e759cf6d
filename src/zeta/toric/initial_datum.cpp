#include "zeta/toric/initial_datum.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

using GenericRow = std::vector<LaurentPolynomial>;

struct MatrixEntry {
    std::size_t row;
    std::size_t column;
};

// The entries of C that are variables, row by row.
std::vector<MatrixEntry> variable_entries(const std::vector<std::size_t>& blocks) {
    std::vector<MatrixEntry> entries;
    std::size_t begin = 0;
    for (const std::size_t size : blocks) {
        for (std::size_t i = begin; i < begin + size; ++i) {
            for (std::size_t j = i; j < begin + size; ++j) entries.push_back({i, j});
        }
        begin += size;
    }
    return entries;
}

void add_multiple_of_row(GenericRow& target, const LaurentPolynomial& factor, std::span<const Number> row) {
    for (std::size_t k = 0; k < row.size(); ++k) {
        if (!row[k].is_zero()) target[k] += factor * row[k];
    }
}

GenericRow generic_product(const GenericRow& a, const GenericRow& b, const Algebra& algebra) {
    GenericRow product(a.size(), LaurentPolynomial(a[0].variables()));
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b.size() && !a[i].is_zero(); ++j) {
            spend(a.size());
            if (!std::ranges::all_of(algebra.product(i, j), &Number::is_zero))
                add_multiple_of_row(product, a[i] * b[j], algebra.product(i, j));
        }
    }
    return product;
}

GenericRow generic_image(const GenericRow& a, const Matrix<Number>& action) {
    GenericRow image(a.size(), LaurentPolynomial(a[0].variables()));
    for (std::size_t i = 0; i < a.size(); ++i) add_multiple_of_row(image, a[i], action.row(i));
    return image;
}

// Requires that `vector` lies in the row span of C: its coordinates, by forward substitution, are integral.
void require_in_span(GenericRow vector, const std::vector<GenericRow>& c, ToricDatum& datum) {
    for (std::size_t k = 0; k < c.size(); ++k) {
        if (vector[k].is_zero()) continue;
        LaurentPolynomial coordinate = divide_exactly(vector[k], c[k][k]).value();
        for (std::size_t j = k + 1; j < c.size(); ++j) vector[j] -= coordinate * c[k][j];
        datum.conditions.push_back({std::move(coordinate)});
    }
}

}  // namespace

ToricIntegral toric_integral(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    const std::vector<MatrixEntry> entries = variable_entries(algebra.blocks);
    const std::size_t n = entries.size();
    ToricIntegral integral{
        {HalfOpenCone::orthant(n), {}, algebra.field}, {LinearForm(n), {LinearForm(n)}}, {}};

    std::vector<GenericRow> c(d, GenericRow(d, LaurentPolynomial(n)));
    std::vector<std::size_t> column_height(d);  // at the diagonal, the position within the block
    for (std::size_t k = 0; k < n; ++k) {
        const auto [i, j] = entries[k];
        c[i][j] = LaurentPolynomial::variable(n, k);
        integral.names.push_back('x' + std::to_string(i + 1) + (d < 10 ? "" : "_") + std::to_string(j + 1));
        ++column_height[j];
        if (i != j) continue;
        integral.weight.constant[k] = -Integer(column_height[j]);
        integral.weight.slopes[0][k] = 1;
    }

    for (const GenericRow& row : c) {
        for (const GenericRow& other : c)
            require_in_span(generic_product(row, other, algebra), c, integral.datum);
        for (const Matrix<Number>& action : algebra.operators)
            require_in_span(generic_image(row, action), c, integral.datum);
    }
    return integral;
}

}  // namespace topzeta::engine
