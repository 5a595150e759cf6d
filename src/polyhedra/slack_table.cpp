#include "polyhedra/slack_table.hpp"

namespace topzeta::engine {

SlackTable::SlackTable(const Matrix<Integer>& lines, const RayMatrix& rays, std::span<const FormView> forms)
    : dimension_(rays.columns()), first_value_(rays.stride()), rows_(first_value_ + forms.size()) {
    const std::size_t width = rows_.stride() - first_value_;
    SmallVector<std::int16_t, 1024> transposed(dimension_ * width);
    std::int16_t* const on_unit = transposed.data();
    std::int64_t longest = 0;  // of the forms, in the sum of absolute values
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const FormView form = forms[i];
        ensure(form.size() <= dimension_, "a form has too many coordinates");
        std::int64_t length = 0;
        for (std::size_t k = 0; k < form.size(); ++k) {
            if (!form[k].fits_bits(15)) return;
            on_unit[k * width + i] = static_cast<std::int16_t>(form[k].small());
            length += std::abs(form[k].small());
        }
        longest = std::max(longest, length);
    }
    RayMatrix narrow_lines(dimension_);
    narrow_lines.resize_rows(lines.rows());
    for (std::size_t l = 0; l < lines.rows(); ++l) narrow_lines.set_row(l, lines.row(l));

    SmallVector<std::int16_t, 128> row(rows_.stride());
    SmallVector<std::uint32_t, 64> support(dimension_ + 1);
    for (const RayMatrix* vectors : {&std::as_const(narrow_lines), &rays}) {
        if (!vectors->is_narrow() || longest * vectors->bound() > INT16_MAX) return;
        const std::size_t first = rows_.rows();
        rows_.resize_rows(first + vectors->rows());
        for (std::size_t r = 0; r < vectors->rows(); ++r) {
            const std::int16_t* const vector = vectors->narrow_row(r);
            for (std::size_t k = 0; k < first_value_; k += 8) store_eight(&row[k], load_eight(vector + k));
            std::size_t size = 0;
            for (std::uint32_t k = 0; k < dimension_; ++k) {
                support[size] = k;
                size += vector[k] == 0 ? 0 : 1;
            }
            for (std::size_t i = 0; i < width; i += 8) {
                EightShorts sum{};
                for (const std::size_t k : std::span(support).first(size))
                    sum += vector[k] * load_eight(on_unit + k * width + i);
                store_eight(&row[first_value_ + i], sum);
            }
            rows_.set_narrow_row(first + r, row.data());
        }
    }
    has_fitted_ = true;
}

SlackTable::Signs SlackTable::count_signs(std::size_t first_form, std::size_t first_row) const {
    Signs signs{};
    for (std::size_t row = first_row; row < rows_.rows(); ++row) {
        const EightShorts values = load_eight(rows_.narrow_row(row) + first_value_ + first_form);
        signs.positive -= values > 0;
        signs.negative -= values < 0;
    }
    return signs;
}

RayMatrix SlackTable::vectors(std::size_t first_row, std::size_t count) const {
    RayMatrix result(dimension_);
    result.resize_rows(count);
    for (std::size_t i = 0; i < count; ++i) result.set_narrow_row(i, rows_.narrow_row(first_row + i));
    return result;
}

}  // namespace topzeta::engine
