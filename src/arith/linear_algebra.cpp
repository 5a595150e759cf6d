// Eigen does the arithmetic, on views of our matrices. Its decompositions choose pivots by size and compare
// with a tolerance, so the eliminations are written out here, as row operations that skip zeros.
#include "arith/linear_algebra.hpp"

#include <Eigen/Core>

#include "base/control.hpp"

// Eigen's defaults suit exact scalars: not complex, never vectorised, constructed before use.
template <>
struct Eigen::NumTraits<topzeta::engine::Integer> : GenericNumTraits<topzeta::engine::Integer> {};
template <>
struct Eigen::NumTraits<topzeta::engine::Number> : GenericNumTraits<topzeta::engine::Number> {};

namespace topzeta::engine {
namespace {

template <class Scalar>
using Dense = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
template <class Scalar>
using DenseRow = Eigen::Matrix<Scalar, 1, Eigen::Dynamic>;

template <class Scalar>
Eigen::Map<Dense<Scalar>> dense(Matrix<Scalar>& a) {
    return {a.entries().data(), static_cast<Eigen::Index>(a.rows()), static_cast<Eigen::Index>(a.columns())};
}
template <class Scalar>
Eigen::Map<const Dense<Scalar>> dense(const Matrix<Scalar>& a) {
    return {a.entries().data(), static_cast<Eigen::Index>(a.rows()), static_cast<Eigen::Index>(a.columns())};
}
template <class Scalar>
Eigen::Map<DenseRow<Scalar>> dense(std::span<Scalar> row) {
    return {row.data(), static_cast<Eigen::Index>(row.size())};
}
template <class Scalar>
Eigen::Map<const DenseRow<Scalar>> dense(std::span<const Scalar> row) {
    return {row.data(), static_cast<Eigen::Index>(row.size())};
}

// The first row from `from` on that is not zero in the column; a.rows() if there is none.
template <class Scalar>
std::size_t find_pivot_row(const Matrix<Scalar>& a, std::size_t from, std::size_t column) {
    while (from < a.rows() && a(from, column).is_zero()) ++from;
    return from;
}

template <class Scalar>
struct LargestMinor {
    std::size_t size = 0;
    Scalar value = 1;  // with the sign of the row exchanges
};

// Bareiss's elimination: every entry is a minor of the input, so the divisions are exact.
template <class Scalar>
LargestMinor<Scalar> eliminate_fraction_free(Matrix<Scalar> a) {
    LargestMinor<Scalar> minor;
    bool odd = false;
    for (std::size_t column = 0; column < a.columns(); ++column) {
        const std::size_t top = minor.size;
        const std::size_t found = find_pivot_row(a, top, column);
        if (found == a.rows()) continue;
        a.swap_rows(top, found);
        odd ^= found != top;
        const Scalar pivot = a(top, column);
        for (std::size_t i = top + 1; i < a.rows(); ++i) {
            spend(2 * (a.columns() - column));
            const Scalar entry = a(i, column);
            auto row = dense(a.row(i).subspan(column));
            row = (pivot * row - entry * dense(a.row(top).subspan(column))) / minor.value;
        }
        minor = {top + 1, pivot};
    }
    if (odd) minor.value = -minor.value;
    return minor;
}

}  // namespace

template <class Scalar>
void add_row_multiple(std::span<Scalar> target, const Scalar& factor,
                      std::span<const std::type_identity_t<Scalar>> source) {
    if (factor.is_zero()) return;
    spend(target.size());
    for (std::size_t j = 0; j < source.size(); ++j) {
        if (!source[j].is_zero()) target[j] += factor * source[j];
    }
}

template <class Scalar>
Matrix<Scalar> operator+(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
    ensure(a.rows() == b.rows() && a.columns() == b.columns(), "a sum of matrices of different shapes");
    spend(a.entries().size());
    Matrix<Scalar> sum = a;
    dense(sum.entries()) += dense(b.entries());
    return sum;
}

template <class Scalar>
Matrix<Scalar> operator-(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
    ensure(a.rows() == b.rows() && a.columns() == b.columns(),
           "a difference of matrices of different shapes");
    spend(a.entries().size());
    Matrix<Scalar> difference = a;
    dense(difference.entries()) -= dense(b.entries());
    return difference;
}

template <class Scalar>
Matrix<Scalar> operator*(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
    ensure(a.columns() == b.rows(), "a product of matrices that do not fit");
    Matrix<Scalar> product(a.rows(), b.columns());
    spend(product.entries().size());
    for (std::size_t i = 0; i < a.rows(); ++i) {
        for (std::size_t k = 0; k < b.rows(); ++k) add_row_multiple(product.row(i), a(i, k), b.row(k));
    }
    return product;
}

template <class Scalar>
Matrix<Scalar> operator*(const std::type_identity_t<Scalar>& factor, const Matrix<Scalar>& a) {
    spend(a.entries().size());
    Matrix<Scalar> multiple = a;
    dense(multiple.entries()) *= factor;
    return multiple;
}

template <class Scalar>
std::vector<Scalar> row_times(std::span<const std::type_identity_t<Scalar>> row, const Matrix<Scalar>& a) {
    ensure(row.size() == a.rows(), "a product of a row and a matrix that do not fit");
    std::vector<Scalar> product(a.columns());
    for (std::size_t k = 0; k < a.rows(); ++k) add_row_multiple<Scalar>(product, row[k], a.row(k));
    return product;
}

template <class Scalar>
Matrix<Scalar> transpose(const Matrix<Scalar>& a) {
    Matrix<Scalar> result(a.columns(), a.rows());
    dense(result) = dense(a).transpose();
    return result;
}

template <class Scalar>
Scalar trace(const Matrix<Scalar>& a) {
    ensure(a.rows() == a.columns(), "the trace of a matrix that is not square");
    return dense(a).trace();
}

template <class Scalar>
Scalar determinant(const Matrix<Scalar>& a) {
    ensure(a.rows() == a.columns(), "the determinant of a matrix that is not square");
    const auto minor = eliminate_fraction_free(a);
    return minor.size == a.rows() ? minor.value : 0;
}

template <class Scalar>
std::size_t rank(const Matrix<Scalar>& a) {
    return eliminate_fraction_free(a).size;
}

// Faddeev and LeVerrier's recurrence, whose divisions are exact over Z.
template <class Scalar>
std::vector<Scalar> characteristic_polynomial(const Matrix<Scalar>& a) {
    const std::size_t n = a.rows();
    std::vector<Scalar> coefficients(n + 1);
    coefficients[n] = 1;
    Matrix<Scalar> horner(n, n);
    for (std::size_t k = 1; k <= n; ++k) {
        for (std::size_t i = 0; i < n; ++i) horner(i, i) += coefficients[n - k + 1];
        horner = a * horner;
        coefficients[n - k] = -trace(horner) / Scalar(k);
    }
    return coefficients;
}

Matrix<Number> to_numbers(const Matrix<Integer>& a) {
    Matrix<Number> result(a.rows(), a.columns());
    std::ranges::copy(a.entries(), result.entries().begin());
    return result;
}

std::optional<Matrix<Integer>> to_integers(const Matrix<Number>& a) {
    Matrix<Integer> result(a.rows(), a.columns());
    for (std::size_t i = 0; i < a.entries().size(); ++i) {
        const Number& x = a.entries()[i];
        if (!x.is_rational() || !x.rational().is_integer()) return std::nullopt;
        result.entries()[i] = x.rational().numerator();
    }
    return result;
}

EchelonForm reduced_echelon_form(Matrix<Number> a) {
    std::vector<std::size_t> pivots;
    for (std::size_t column = 0; column < a.columns(); ++column) {
        const std::size_t top = pivots.size();
        const std::size_t found = find_pivot_row(a, top, column);
        if (found == a.rows()) continue;
        a.swap_rows(top, found);
        const std::span<Number> pivot_row = a.row(top).subspan(column);
        if (!pivot_row[0].is_one()) dense(pivot_row) *= pivot_row[0].inverse();
        for (std::size_t i = 0; i < a.rows(); ++i) {
            if (i == top || a(i, column).is_zero()) continue;
            add_row_multiple(a.row(i).subspan(column), -a(i, column), pivot_row);
        }
        pivots.push_back(column);
    }
    a.resize_rows(pivots.size());
    return {std::move(a), std::move(pivots)};
}

Matrix<Number> left_kernel(const Matrix<Number>& a) {
    const auto [equations, pivots] = reduced_echelon_form(transpose(a));
    Matrix<Number> kernel(a.rows() - pivots.size(), a.rows());
    std::size_t row = 0;
    for (std::size_t free = 0; free < a.rows(); ++free) {
        if (std::ranges::binary_search(pivots, free)) continue;
        kernel(row, free) = 1;
        for (std::size_t i = 0; i < pivots.size(); ++i) kernel(row, pivots[i]) = -equations(i, free);
        ++row;
    }
    return kernel;
}

std::optional<Matrix<Number>> solve(const Matrix<Number>& a, const Matrix<Number>& b) {
    Matrix<Number> both = a;
    for (std::size_t i = 0; i < b.rows(); ++i) both.append_row(b.row(i));
    const auto [equations, pivots] = reduced_echelon_form(transpose(both));
    if (!pivots.empty() && pivots.back() >= a.rows()) return std::nullopt;
    Matrix<Number> x(b.rows(), a.rows());
    for (std::size_t i = 0; i < b.rows(); ++i) {
        for (std::size_t k = 0; k < pivots.size(); ++k) x(i, pivots[k]) = equations(k, a.rows() + i);
    }
    return x;
}

std::optional<Matrix<Number>> inverse(const Matrix<Number>& a) {
    ensure(a.rows() == a.columns(), "the inverse of a matrix that is not square");
    return solve(a, Matrix<Number>::identity(a.rows()));
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define TOPZETA_INSTANTIATE(Scalar)                                                                    \
    template Matrix<Scalar> operator+(const Matrix<Scalar>&, const Matrix<Scalar>&);                   \
    template Matrix<Scalar> operator-(const Matrix<Scalar>&, const Matrix<Scalar>&);                   \
    template Matrix<Scalar> operator*(const Matrix<Scalar>&, const Matrix<Scalar>&);                   \
    template Matrix<Scalar> operator*<Scalar>(const Scalar&, const Matrix<Scalar>&);                   \
    template std::vector<Scalar> row_times<Scalar>(std::span<const Scalar>, const Matrix<Scalar>&);    \
    template void add_row_multiple<Scalar>(std::span<Scalar>, const Scalar&, std::span<const Scalar>); \
    template Matrix<Scalar> transpose(const Matrix<Scalar>&);                                          \
    template Scalar trace(const Matrix<Scalar>&);                                                      \
    template Scalar determinant(const Matrix<Scalar>&);                                                \
    template std::size_t rank(const Matrix<Scalar>&);                                                  \
    template std::vector<Scalar> characteristic_polynomial(const Matrix<Scalar>&);
// NOLINTEND(bugprone-macro-parentheses)
TOPZETA_INSTANTIATE(Integer)
TOPZETA_INSTANTIATE(Number)
#undef TOPZETA_INSTANTIATE

}  // namespace topzeta::engine
