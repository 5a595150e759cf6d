// Short vectors together with the values of some forms on them, in 16 bits each. A combination of two rows
// brings the values along, at the cost of a few instructions.
#pragma once

#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {

// After an operation that would overflow, has_overflowed() is true, and the entries mean nothing.
class SlackTable {
public:
    static constexpr std::size_t most_rows = INT16_MAX;

    // Without rows. Forms may be shorter than the dimension.
    SlackTable(std::size_t dimension, std::span<const FormView> forms);

    bool has_overflowed() const { return has_overflowed_; }
    std::size_t rows() const { return rows_; }
    int value(std::size_t row, std::size_t form) const { return entry(row, form); }
    void write_vector(std::size_t row, std::span<Integer> zeros) const;

    void append(FormView vector);
    void resize(std::size_t rows);  // new rows must be written before they are read
    void copy_row(std::size_t target, std::size_t source);
    void negate(std::size_t row);

    // target = the primitive vector along x * a + y * b, which is not zero. The target may be a.
    void combine(std::size_t target, int x, std::size_t a, int y, std::size_t b);

    // For eight forms from a multiple of 8 on, the numbers of rows from `first_row` on with each sign.
    using Eight [[gnu::vector_size(16)]] = std::int16_t;
    struct Signs {
        Eight positive;
        Eight negative;
    };
    Signs count_signs(std::size_t first_form, std::size_t first_row) const;

private:
    int entry(std::size_t row, std::size_t column) const {
        std::int16_t x = 0;
        std::memcpy(&x, reinterpret_cast<const char*>(&entries_[row * width_]) + column * sizeof(x),
                    sizeof(x));
        return x;
    }
    void divide_by_content(std::size_t row);

    std::size_t dimension_;
    std::size_t value_width_;  // the values come first in a row
    std::size_t width_;
    std::size_t rows_ = 0;
    SmallVector<Eight, 128> columns_;  // the values of the forms on each unit vector
    int largest_coefficient_ = 1;
    SmallVector<Eight, 512> entries_;
    SmallVector<int, 128> bounds_;  // of each row: no entry is larger in absolute value
    bool has_overflowed_ = false;
};

}  // namespace topzeta::engine
