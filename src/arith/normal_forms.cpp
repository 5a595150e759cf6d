#include "arith/normal_forms.hpp"

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// Row operations on a matrix, repeated on a second one with as many rows.
struct RowOperations {
    Matrix<Integer>& a;
    Matrix<Integer>& record;

    void swap(std::size_t i, std::size_t j) const {
        a.swap_rows(i, j);
        record.swap_rows(i, j);
    }
    void negate(std::size_t i) const {
        for (Integer& x : a.row(i)) x = -x;
        for (Integer& x : record.row(i)) x = -x;
    }
    void subtract(std::size_t target, const Integer& factor, std::size_t source) const {
        if (factor.is_zero()) return;
        spend(a.columns() + record.columns());
        for (Matrix<Integer>* m : {&a, &record}) {
            for (std::size_t j = 0; j < m->columns(); ++j) (*m)(target, j) -= factor * (*m)(source, j);
        }
    }
};

// Euclid's algorithm on a column, from row `top` down; dividing by the smallest entry keeps the rows short.
// Leaves the gcd in row `top`, and returns whether it is nonzero.
bool gather_column_gcd(const RowOperations& rows, std::size_t top, std::size_t column) {
    const Matrix<Integer>& a = rows.a;
    for (bool cleared = false; !cleared;) {
        std::size_t smallest = a.rows();
        for (std::size_t i = top; i < a.rows(); ++i) {
            if (a(i, column).is_zero()) continue;
            if (smallest == a.rows() || abs(a(i, column)) < abs(a(smallest, column))) smallest = i;
        }
        if (smallest == a.rows()) return false;
        rows.swap(top, smallest);
        cleared = true;
        for (std::size_t i = top + 1; i < a.rows(); ++i) {
            rows.subtract(i, a(i, column) / a(top, column), top);
            cleared = cleared && a(i, column).is_zero();
        }
    }
    if (a(top, column).sign() < 0) rows.negate(top);
    return true;
}

std::vector<std::size_t> reduce_to_hermite_form(const RowOperations& rows) {
    const Matrix<Integer>& a = rows.a;
    std::vector<std::size_t> pivots;
    for (std::size_t column = 0; column < a.columns(); ++column) {
        const std::size_t top = pivots.size();
        if (!gather_column_gcd(rows, top, column)) continue;
        for (std::size_t i = 0; i < top; ++i)
            rows.subtract(i, floor_divide(a(i, column), a(top, column)), top);
        pivots.push_back(column);
    }
    return pivots;
}

bool vanishes_off_diagonal(const Matrix<Integer>& a) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
        for (std::size_t j = 0; j < a.columns(); ++j) {
            if (i != j && !a(i, j).is_zero()) return false;
        }
    }
    return true;
}

}  // namespace

HermiteForm hermite_form(const Matrix<Integer>& a) {
    HermiteForm result{a, Matrix<Integer>::identity(a.rows()), {}};
    result.pivots = reduce_to_hermite_form({result.form, result.transformation});
    return result;
}

Matrix<Integer> lattice_basis(Matrix<Integer> a) {
    Matrix<Integer> no_record(a.rows(), 0);
    a.resize_rows(reduce_to_hermite_form({a, no_record}).size());
    return a;
}

// Kannan and Bachem's method: Hermite forms by columns and by rows in turn, until the matrix is diagonal.
SmithForm smith_form(const Matrix<Integer>& a) {
    Matrix<Integer> form = a;
    Matrix<Integer> left = Matrix<Integer>::identity(a.rows());
    Matrix<Integer> right_transposed = Matrix<Integer>::identity(a.columns());
    while (true) {
        form = transpose(form);
        reduce_to_hermite_form({form, right_transposed});
        form = transpose(form);
        const std::size_t count = reduce_to_hermite_form({form, left}).size();
        if (!vanishes_off_diagonal(form)) continue;

        std::vector<Integer> divisors;
        for (std::size_t i = 0; i < count; ++i) divisors.push_back(form(i, i));
        std::size_t next = 1;
        while (next < count && (divisors[next] % divisors[next - 1]).is_zero()) ++next;
        if (next >= count) return {std::move(divisors), std::move(left), transpose(right_transposed)};
        // With both entries in one row, the next round replaces the earlier one by their gcd.
        RowOperations{form, left}.subtract(next - 1, -1, next);
    }
}

Matrix<Integer> integer_kernel(const Matrix<Integer>& a) {
    const HermiteForm hermite = hermite_form(a);
    Matrix<Integer> kernel(0, a.rows());
    for (std::size_t i = hermite.pivots.size(); i < a.rows(); ++i)
        kernel.append_row(hermite.transformation.row(i));
    return lattice_basis(std::move(kernel));
}

Matrix<Integer> saturation(const Matrix<Integer>& a) {
    return integer_kernel(transpose(integer_kernel(transpose(a))));
}

}  // namespace topzeta::engine
