// Vectors together with the values of some forms on them. A combination of two rows brings the values along.
#pragma once

#include "polyhedra/ray_matrix.hpp"

namespace topzeta::engine {

// Once an entry has more than 16 bits, or the number of rows has, the table is too large, and must not be
// read.
class SlackTable {
public:
    // The lines, and then the rays. Forms may be shorter than those.
    SlackTable(const Matrix<Integer>& lines, const RayMatrix& rays, std::span<const FormView> forms);

    bool is_too_large() const { return !has_fitted_ || !rows_.is_narrow() || rows_.rows() > INT16_MAX; }
    RayMatrix& rows() { return rows_; }
    int value(std::size_t row, std::size_t form) const { return rows_.narrow_row(row)[first_value_ + form]; }

    // For eight forms from a multiple of 8 on, the numbers of rows from `first_row` on with each sign.
    struct Signs {
        EightShorts positive;
        EightShorts negative;
    };
    Signs count_signs(std::size_t first_form, std::size_t first_row) const;

    RayMatrix vectors(std::size_t first_row, std::size_t count) const;

private:
    std::size_t dimension_;
    std::size_t first_value_;  // they follow the padded vector
    RayMatrix rows_;
    bool has_fitted_ = false;
};

}  // namespace topzeta::engine
