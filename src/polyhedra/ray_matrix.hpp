// Integer vectors as the rows of a matrix, for the few things that the double description method does to
// rays.
//
// The entries have 16 bits, so that an instruction handles eight. With the first entry that does not fit, the
// whole matrix turns to Integers.
#pragma once

#include "arith/matrix.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {

// The compiler makes one instruction of each operation on these.
using EightShorts [[gnu::vector_size(16)]] = std::int16_t;

inline EightShorts load_eight(const std::int16_t* entries) {
    EightShorts x;
    std::memcpy(&x, entries, sizeof(x));
    return x;
}
inline void store_eight(std::int16_t* entries, EightShorts x) { std::memcpy(entries, &x, sizeof(x)); }

class RayMatrix {
public:
    explicit RayMatrix(std::size_t columns) : columns_(columns) {}

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }
    Integer operator()(std::size_t i, std::size_t j) const {
        return is_narrow_ ? Integer::from_small(narrow_row(i)[j]) : wide_(i, j);
    }
    LinearForm vector(std::size_t i) const;
    Matrix<Integer> matrix() const;

    // Narrow rows are padded with zeros to the stride, a multiple of 8.
    bool is_narrow() const { return is_narrow_; }
    std::size_t stride() const { return (columns_ + 7) / 8 * 8; }
    const std::int16_t* narrow_row(std::size_t i) const { return narrow_.data() + i * stride(); }
    const Matrix<Integer>& wide_rows() const { return wide_; }
    int bound() const { return bound_; }  // no narrow entry is larger in absolute value

    // New rows are zero.
    void resize_rows(std::size_t rows) {
        rows_ = rows;
        is_narrow_ ? narrow_.resize(rows * stride()) : wide_.resize_rows(rows);
    }
    void set_row(std::size_t i, FormView vector);
    void set_narrow_row(std::size_t i, const std::int16_t* padded);  // without INT16_MIN, in a narrow matrix
    void copy_row(std::size_t target, std::size_t source);
    void negate_row(std::size_t i);

    // target = the primitive vector along x * a + y * b. The target may be a.
    void combine(std::size_t target, const Integer& x, std::size_t a, const Integer& y, std::size_t b);
    void make_rows_primitive();

    void append_zero_column();
    void erase_column(std::size_t column);

private:
    std::int16_t* writable_row(std::size_t i) { return narrow_.data() + i * stride(); }
    void combine_narrow(std::size_t target, std::int16_t x, std::size_t a, std::int16_t y, std::size_t b);
    int divide_by_content(std::size_t i, int bits);

    std::size_t rows_ = 0;
    std::size_t columns_;
    int bound_ = 1;
    bool is_narrow_ = true;
    SmallVector<std::int16_t, 16> narrow_;
    Matrix<Integer> wide_;
};

}  // namespace topzeta::engine
