#include "algebra/basis/subspaces.hpp"

#include "algebra/basis/frame.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Each row times its common denominator; nothing if an entry is irrational or huge.
std::optional<Matrix<Integer>> integer_rows(Matrix<Number> a) {
    if (!std::ranges::all_of(a.entries(), &Number::is_rational)) return std::nullopt;
    if (std::ranges::any_of(a.entries(), is_huge)) return std::nullopt;
    for (std::size_t i = 0; i < a.rows(); ++i) {
        Integer denominator = 1;
        for (const Number& x : a.row(i)) denominator = lcm(denominator, x.rational().denominator());
        for (Number& x : a.row(i)) x *= denominator;
    }
    return to_integers(a);
}

}  // namespace

Matrix<Number> complement(const Matrix<Number>& space, const Matrix<Number>& known) {
    const Matrix<Number> equations = left_kernel(transpose(known));
    const auto integer_space = integer_rows(space);
    const auto integer_equations = integer_rows(equations);
    if (integer_space && integer_equations) {
        const Matrix<Integer> lattice = saturation(*integer_space);
        HermiteForm image = hermite_form(lattice * transpose(*integer_equations));
        image.transformation.resize_rows(image.pivots.size());
        return to_numbers(image.transformation * lattice);
    }
    Matrix<Number> rows(0, space.columns());
    for (const std::size_t i : reduced_echelon_form(equations * transpose(space)).pivots)
        rows.append_row(space.row(i));
    return rows;
}

void append_rows(Matrix<Number>& a, const Matrix<Number>& rows) {
    for (std::size_t i = 0; i < rows.rows(); ++i) a.append_row(rows.row(i));
}

Matrix<Number> select_columns(const Matrix<Number>& a, const std::vector<std::size_t>& columns) {
    Matrix<Number> result(a.rows(), columns.size());
    for (std::size_t i = 0; i < a.rows(); ++i) {
        for (std::size_t j = 0; j < columns.size(); ++j) result(i, j) = a(i, columns[j]);
    }
    return result;
}

void place(const Matrix<Number>& part, const std::vector<std::size_t>& members, Matrix<Number>& whole) {
    ensure(part.rows() == members.size(), "subspaces that do not fill their class");
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (std::size_t j = 0; j < members.size(); ++j) whole(members[i], members[j]) = part(i, j);
    }
}

}  // namespace topzeta::engine::basis_search
