// Exact linear algebra. Vectors are rows, and matrices act from the right.
// The templates exist for Scalar = Integer and Scalar = Number.
#pragma once

#include <optional>
#include <type_traits>

#include "arith/matrix.hpp"
#include "arith/number.hpp"

namespace topzeta::engine {

template <class Scalar>
Matrix<Scalar> operator+(const Matrix<Scalar>& a, const Matrix<Scalar>& b);
template <class Scalar>
Matrix<Scalar> operator-(const Matrix<Scalar>& a, const Matrix<Scalar>& b);
template <class Scalar>
Matrix<Scalar> operator*(const Matrix<Scalar>& a, const Matrix<Scalar>& b);
template <class Scalar>
Matrix<Scalar> operator*(const std::type_identity_t<Scalar>& factor, const Matrix<Scalar>& a);
template <class Scalar>
std::vector<Scalar> row_times(std::span<const std::type_identity_t<Scalar>> row, const Matrix<Scalar>& a);
template <class Scalar>
Matrix<Scalar> transpose(const Matrix<Scalar>& a);

// target += factor * source
template <class Scalar>
void add_row_multiple(std::span<Scalar> target, const Scalar& factor,
                      std::span<const std::type_identity_t<Scalar>> source);

template <class Scalar>
bool is_zero(const Matrix<Scalar>& a) {
    return std::ranges::all_of(a.entries(), &Scalar::is_zero);
}

template <class Scalar>
Scalar trace(const Matrix<Scalar>& a);
template <class Scalar>
Scalar determinant(const Matrix<Scalar>& a);
template <class Scalar>
std::size_t rank(const Matrix<Scalar>& a);

// det(x - a), lowest coefficient first.
template <class Scalar>
std::vector<Scalar> characteristic_polynomial(const Matrix<Scalar>& a);

Matrix<Number> to_numbers(const Matrix<Integer>& a);
std::optional<Matrix<Integer>> to_integers(const Matrix<Number>& a);  // nothing if an entry is no integer

// Over a field. For the same over Z see normal_forms.hpp.

struct EchelonForm {
    Matrix<Number> rows;              // no zero row; a pivot is 1, and alone in its column
    std::vector<std::size_t> pivots;  // the column of each row's first nonzero entry, increasing
};
EchelonForm reduced_echelon_form(Matrix<Number> a);

// A basis of the rows x with x a = 0. Each ends in a 1, in a column where the others vanish.
Matrix<Number> left_kernel(const Matrix<Number>& a);

// Some x with x a = b; nothing if there is none.
std::optional<Matrix<Number>> solve(const Matrix<Number>& a, const Matrix<Number>& b);

// Nothing if the square matrix a is singular.
std::optional<Matrix<Number>> inverse(const Matrix<Number>& a);

}  // namespace topzeta::engine
