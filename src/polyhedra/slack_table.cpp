#include "polyhedra/slack_table.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace topzeta::engine {
namespace {

using Eight = SlackTable::Eight;

Eight magnitudes_of(Eight x) { return x > -x ? x : -x; }

// The union of the bits of all entries.
int bits_in(Eight x) {
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(x);
    std::uint64_t word = halves[0] | halves[1];
    word |= word >> 32U;
    return static_cast<int>((word | word >> 16U) & 0xFFFFU);
}

void set_entry(Eight* row, std::size_t column, std::int64_t value) {
    const auto x = static_cast<std::int16_t>(value);
    std::memcpy(reinterpret_cast<char*>(row) + column * sizeof(x), &x, sizeof(x));
}

}  // namespace

SlackTable::SlackTable(std::size_t dimension, std::span<const FormView> forms)
    : dimension_(dimension),
      value_width_((forms.size() + 7) / 8),
      width_(value_width_ + (dimension + 7) / 8),
      columns_(dimension * value_width_) {
    Eight* const columns = columns_.data();
    const std::size_t stride = value_width_;
    bool fits = true;
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const FormView form = forms[i];
        ensure(form.size() <= dimension, "a form has too many coordinates");
        for (std::size_t k = 0; k < form.size(); ++k) {
            fits &= form[k].fits_bits(14);
            set_entry(columns + k * stride, i, form[k].small());
        }
    }
    has_overflowed_ = !fits;
    if (!fits) return;
    Eight magnitudes{1};
    for (const Eight column : columns_) magnitudes |= magnitudes_of(column);
    largest_coefficient_ = bits_in(magnitudes);
}

void SlackTable::write_vector(std::size_t row, std::span<Integer> zeros) const {
    for (std::size_t k = 0; k < zeros.size(); ++k) zeros[k].set_small(entry(row, 8 * value_width_ + k));
}

void SlackTable::resize(std::size_t rows) {
    has_overflowed_ |= rows > most_rows;
    rows_ = rows;
    entries_.resize_for_overwrite(rows * width_);
    bounds_.resize_for_overwrite(rows);
}

void SlackTable::append(FormView vector) {
    resize(rows_ + 1);
    Eight* const row = &entries_[(rows_ - 1) * width_];
    row[width_ - 1] = Eight{};
    SmallVector<std::uint32_t, 64> support;
    support.resize_for_overwrite(dimension_);
    std::size_t size = 0;
    std::uint64_t length = 0;
    bool fits = true;
    for (std::uint32_t k = 0; k < vector.size(); ++k) {
        fits &= vector[k].fits_bits(14);
        length += static_cast<std::uint64_t>(std::abs(vector[k].small()));
        set_entry(row + value_width_, k, vector[k].small());
        support[size] = k;
        size += vector[k].is_zero() ? 0 : 1;
    }
    has_overflowed_ |= !fits || length * static_cast<std::uint64_t>(largest_coefficient_) > INT16_MAX;
    if (has_overflowed_) return;
    for (std::size_t v = 0; v < value_width_; ++v) {
        Eight sum{};
        for (const std::size_t k : std::span(support).first(size))
            sum += static_cast<std::int16_t>(vector[k].small()) * columns_[k * value_width_ + v];
        row[v] = sum;
    }
    bounds_.back() = static_cast<int>(length) * largest_coefficient_;
}

void SlackTable::copy_row(std::size_t target, std::size_t source) {
    std::memmove(&entries_[target * width_], &entries_[source * width_], width_ * sizeof(Eight));
    bounds_[target] = bounds_[source];
}

void SlackTable::negate(std::size_t row) {
    for (Eight& x : std::span(&entries_[row * width_], width_)) x = -x;
}

void SlackTable::combine(std::size_t target, int x, std::size_t a, int y, std::size_t b) {
    if (std::abs(x) * bounds_[a] + std::abs(y) * bounds_[b] > INT16_MAX) {
        has_overflowed_ = true;
        return;
    }
    const std::size_t width = width_;
    Eight* const out = &entries_[target * width];
    const Eight* const first = &entries_[a * width];
    const Eight* const second = &entries_[b * width];
    Eight magnitudes{};
    Eight ones{};
    for (std::size_t v = 0; v < width; ++v) {
        out[v] = static_cast<std::int16_t>(x) * first[v] + static_cast<std::int16_t>(y) * second[v];
        magnitudes |= magnitudes_of(out[v]);
        ones |= magnitudes_of(out[v]) == 1;
    }
    bounds_[target] = bits_in(magnitudes);
    if (bits_in(ones) == 0) divide_by_content(target);
}

// The content is mostly a power of 2, which the bound shows, as it is the union of the bits of the row.
void SlackTable::divide_by_content(std::size_t row) {
    const std::span<Eight> entries(&entries_[row * width_], width_);
    ensure(bounds_[row] != 0, "two generators of a cone are dependent");
    const int shift = std::countr_zero(static_cast<unsigned>(bounds_[row]));
    bounds_[row] >>= shift;
    Eight ones{};
    for (Eight& x : entries) {
        x >>= shift;
        ones |= magnitudes_of(x) == 1;
    }
    if (bits_in(ones) != 0) return;
    int content = 0;
    for (std::size_t k = 0; k < dimension_ && content != 1; ++k)
        content = std::gcd(content, entry(row, 8 * value_width_ + k));
    if (content == 1) return;
    for (Eight& x : entries) x /= static_cast<std::int16_t>(content);
    bounds_[row] /= content;
}

SlackTable::Signs SlackTable::count_signs(std::size_t first_form, std::size_t first_row) const {
    Signs signs{};
    for (std::size_t k = first_row * width_ + first_form / 8; k < entries_.size(); k += width_) {
        signs.positive -= entries_[k] > 0;
        signs.negative -= entries_[k] < 0;
    }
    return signs;
}

}  // namespace topzeta::engine
