#include "polyhedra/ray_matrix.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace topzeta::engine {
namespace {

EightShorts magnitudes_of(EightShorts x) { return x > -x ? x : -x; }

// The union of the bits of all entries.
int bits_in(EightShorts x) {
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(x);
    std::uint64_t word = halves[0] | halves[1];
    word |= word >> 32U;
    return static_cast<int>((word | word >> 16U) & 0xFFFFU);
}

}  // namespace

LinearForm RayMatrix::vector(std::size_t i) const {
    if (!is_narrow_) return {wide_.row(i).begin(), wide_.row(i).end()};
    LinearForm result(columns_);
    for (std::size_t k = 0; k < result.size(); ++k) result[k].set_small(narrow_row(i)[k]);
    return result;
}

Matrix<Integer> RayMatrix::matrix() const {
    Matrix<Integer> result(0, columns_);
    for (std::size_t i = 0; i < rows_; ++i) result.append_row(vector(i));
    return result;
}

void RayMatrix::set_row(std::size_t i, FormView vector) {
    ensure(vector.size() == columns_, "a row has the wrong length");
    const auto fits = [](const Integer& x) { return x.fits_bits(15) && x != INT16_MIN; };
    if (is_narrow_ && !std::ranges::all_of(vector, fits)) {
        wide_ = matrix();
        narrow_ = {};
        is_narrow_ = false;
    }
    if (!is_narrow_) {
        std::ranges::copy(vector, wide_.row(i).begin());
        return;
    }
    std::int16_t* const row = writable_row(i);
    std::fill(row + columns_, row + stride(), 0);
    for (std::size_t k = 0; k < vector.size(); ++k) {
        row[k] = static_cast<std::int16_t>(vector[k].small());
        bound_ |= std::abs(row[k]);
    }
}

void RayMatrix::set_narrow_row(std::size_t i, const std::int16_t* padded) {
    std::int16_t* const row = writable_row(i);
    EightShorts magnitudes{};
    for (std::size_t k = 0, end = stride(); k < end; k += 8) {
        store_eight(row + k, load_eight(padded + k));
        magnitudes |= magnitudes_of(load_eight(padded + k));
    }
    bound_ |= bits_in(magnitudes);
}

void RayMatrix::copy_row(std::size_t target, std::size_t source) {
    if (!is_narrow_) return set_row(target, vector(source));
    std::int16_t* const to = writable_row(target);
    const std::int16_t* const from = narrow_row(source);
    for (std::size_t k = 0, end = stride(); k < end; k += 8) store_eight(to + k, load_eight(from + k));
}

void RayMatrix::negate_row(std::size_t i) { combine(i, -1, i, 0, i); }

void RayMatrix::combine(std::size_t target, const Integer& x, std::size_t a, const Integer& y,
                        std::size_t b) {
    if (is_narrow_ && Integer::both_fit_bits(x, y, 15) &&
        (std::abs(x.small()) + std::abs(y.small())) * bound_ <= INT16_MAX)
        return combine_narrow(target, static_cast<std::int16_t>(x.small()), a,
                              static_cast<std::int16_t>(y.small()), b);
    if (!is_narrow_) return engine::combine(wide_.row(target), x, wide_.row(a), y, wide_.row(b));
    LinearForm sum = vector(a);
    engine::combine(sum, x, sum, y, vector(b));
    set_row(target, sum);
}

void RayMatrix::combine_narrow(std::size_t target, std::int16_t x, std::size_t a, std::int16_t y,
                               std::size_t b) {
    std::int16_t* const out = writable_row(target);
    const std::int16_t* const first = narrow_row(a);
    const std::int16_t* const second = narrow_row(b);
    EightShorts magnitudes{};
    EightShorts powers_of_two{};
    for (std::size_t k = 0, end = stride(); k < end; k += 8) {
        const EightShorts sum = x * load_eight(first + k) + y * load_eight(second + k);
        store_eight(out + k, sum);
        const EightShorts size = magnitudes_of(sum);
        magnitudes |= size;
        powers_of_two |= size & ((size & (size - 1)) == 0);
    }
    const int bits = bits_in(magnitudes);
    if (bits_in(powers_of_two) == 0) {
        bound_ |= divide_by_content(target, bits);
        return;
    }
    // The content is a power of 2, which the union of the bits shows.
    const int shift = std::countr_zero(static_cast<unsigned>(bits));
    for (std::size_t k = 0, end = stride(); k < end; k += 8)
        store_eight(out + k, load_eight(out + k) >> shift);
    bound_ |= bits >> shift;
}

// Takes a bound for the entries, and returns one for the quotients.
int RayMatrix::divide_by_content(std::size_t i, int bits) {
    const std::span<std::int16_t> row(writable_row(i), columns_);
    int content = 0;
    for (std::size_t k = 0; k < row.size() && content != 1; ++k) content = std::gcd(content, int{row[k]});
    if (content <= 1) return bits;
    for (std::int16_t& entry : row) entry = static_cast<std::int16_t>(entry / content);
    return bits / content;
}

void RayMatrix::make_rows_primitive() {
    for (std::size_t i = 0; i < rows_; ++i) combine(i, 1, i, 0, i);
}

void RayMatrix::append_zero_column() {
    const std::size_t before = stride();
    ++columns_;
    if (!is_narrow_) return wide_.append_zero_column();
    if (stride() == before) return;
    narrow_.resize_for_overwrite(rows_ * stride());
    for (std::size_t i = rows_; i-- > 0;) {
        std::memmove(writable_row(i), narrow_.data() + i * before, before * sizeof(std::int16_t));
        store_eight(writable_row(i) + before, EightShorts{});
    }
}

void RayMatrix::erase_column(std::size_t column) {
    const std::size_t before = stride();
    --columns_;
    if (!is_narrow_) return wide_.erase_column(column);
    for (std::size_t i = 0; i < rows_; ++i) {
        std::int16_t* const row = narrow_.data() + i * before;
        std::copy(row + column + 1, row + columns_ + 1, row + column);
        row[columns_] = 0;
        if (stride() != before) std::memmove(writable_row(i), row, stride() * sizeof(std::int16_t));
    }
    narrow_.resize_for_overwrite(rows_ * stride());
}

}  // namespace topzeta::engine
