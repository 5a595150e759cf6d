// Small dense matrices as plain values, stored by rows. Vectors are rows, and matrices act from the right.
// The arithmetic is in linear_algebra.hpp, which keeps Eigen out of this header.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

#include "arith/small_vector.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

template <class Scalar>
struct MatrixStorage : std::type_identity<std::vector<Scalar>> {};
template <WordLike Scalar>
struct MatrixStorage<Scalar> : std::type_identity<SmallVector<Scalar, 16>> {};

template <class Scalar>
class Matrix {
public:
    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns)
        : rows_(rows), columns_(columns), entries_(rows * columns) {}
    Matrix(std::initializer_list<std::vector<Scalar>> rows)
        : columns_(rows.size() == 0 ? 0 : rows.begin()->size()) {
        for (const auto& row : rows) append_row(row);
    }

    static Matrix identity(std::size_t size) {
        Matrix result(size, size);
        for (std::size_t i = 0; i < size; ++i) result(i, i) = 1;
        return result;
    }

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }
    Scalar& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
    const Scalar& operator()(std::size_t i, std::size_t j) const { return entries_[i * columns_ + j]; }
    std::span<Scalar> row(std::size_t i) { return {entries_.data() + i * columns_, columns_}; }
    std::span<const Scalar> row(std::size_t i) const { return {entries_.data() + i * columns_, columns_}; }
    std::span<Scalar> entries() { return entries_; }
    std::span<const Scalar> entries() const { return entries_; }

    void reserve_rows(std::size_t rows) { entries_.reserve(rows * columns_); }

    // The row must not be one of this matrix.
    void append_row(std::span<const Scalar> row) {
        ensure(row.size() == columns_, "a row has the wrong length");
        entries_.insert(entries_.end(), row.begin(), row.end());
        ++rows_;
    }

    // Cuts rows off at the end, or appends zero rows.
    void resize_rows(std::size_t rows) {
        entries_.resize(rows * columns_);
        rows_ = rows;
    }

    void swap_rows(std::size_t i, std::size_t j) {
        using std::swap;
        const std::span<Scalar> a = row(i);
        const std::span<Scalar> b = row(j);
        for (std::size_t k = 0; i != j && k < a.size(); ++k) swap(a[k], b[k]);
    }

    void erase_row(std::size_t i) {
        const auto first = entries_.begin() + static_cast<std::ptrdiff_t>(i * columns_);
        entries_.erase(first, first + static_cast<std::ptrdiff_t>(columns_));
        --rows_;
    }

    // These two move the entries as bytes, and then clear the stale copies without destroying them.

    void append_zero_column() requires WordLike<Scalar> {
        const std::size_t width = columns_++;
        entries_.resize(rows_ * columns_);
        for (std::size_t i = rows_; i-- > 0;) {
            Scalar* const target = row(i).data();
            std::memmove(static_cast<void*>(target), static_cast<void*>(target - i), width * sizeof(Scalar));
            std::construct_at(target + width);
        }
    }

    void erase_column(std::size_t column) requires WordLike<Scalar> {
        const std::size_t width = --columns_;
        for (std::size_t i = 0; i < rows_; ++i) {
            Scalar* const gap = entries_.data() + i * (width + 1) + column;
            std::destroy_at(gap);
            std::memmove(static_cast<void*>(gap - i), static_cast<void*>(gap + 1),
                         (i + 1 < rows_ ? width : width - column) * sizeof(Scalar));
        }
        std::uninitialized_value_construct_n(entries_.data() + rows_ * width, rows_);
        entries_.resize(rows_ * width);
    }

    friend bool operator==(const Matrix&, const Matrix&) = default;

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    typename MatrixStorage<Scalar>::type entries_;
};

}  // namespace topzeta::engine
