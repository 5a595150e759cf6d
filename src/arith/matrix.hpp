// Small dense matrices as plain values, stored by rows. Vectors are rows, and matrices act from the right.
// The arithmetic is in linear_algebra.hpp, which keeps Eigen out of this header.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

#include "base/error.hpp"

namespace topzeta::engine {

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
        if (i != j) std::ranges::swap_ranges(row(i), row(j));
    }

    // Keeps the rows i with keep[i], in their order.
    template <class Flags>
    void keep_rows(const Flags& keep) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < rows_; ++i) {
            if (keep[i]) swap_rows(kept++, i);
        }
        resize_rows(kept);
    }

    void append_zero_column() {
        std::vector<Scalar> wider(rows_ * (columns_ + 1));
        for (std::size_t i = 0; i < rows_; ++i) std::ranges::move(row(i), wider.data() + i * (columns_ + 1));
        entries_ = std::move(wider);
        ++columns_;
    }

    void erase_column(std::size_t column) {
        Scalar* target = entries_.data() + (rows_ == 0 ? 0 : column);
        for (std::size_t i = 0; i < rows_; ++i) {
            Scalar* const gap = &(*this)(i, column);
            target = std::move(gap + 1, i + 1 < rows_ ? gap + columns_ : gap + columns_ - column, target);
        }
        entries_.resize(rows_ * --columns_);
    }

    friend bool operator==(const Matrix&, const Matrix&) = default;

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::vector<Scalar> entries_;
};

}  // namespace topzeta::engine
