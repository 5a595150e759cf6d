// A linear form prepared for evaluation on many vectors: most of its coefficients are zero.
#pragma once

#include <array>

#include "polyhedra/ray_matrix.hpp"

namespace topzeta::engine {

// Refers to the form, which must outlive it.
class SparseForm {
public:
    explicit SparseForm(FormView form);

    FormView dense() const { return form_; }

    Integer operator()(FormView point) const {
        if (!is_short_) return dot(form_, point);
        std::int64_t sum = 0;
        for (std::size_t t = 0; t < size_; ++t) {
            const Integer& entry = point[terms_[t].index];
            if (!entry.fits_bits(short_bits)) [[unlikely]]
                return dot(form_, point);
            sum += terms_[t].coefficient * entry.small();
        }
        return Integer::from_small(sum);
    }

    Integer operator()(const RayMatrix& rays, std::size_t r) const {
        if (!is_short_ || !rays.is_narrow()) return (*this)(rays.vector(r));
        const std::int16_t* const row = rays.narrow_row(r);
        std::int64_t sum = 0;
        for (std::size_t t = 0; t < size_; ++t)
            sum += std::int64_t{terms_[t].coefficient} * row[terms_[t].index];
        return Integer::from_small(sum);
    }

    // Whether holds(r, value on row r) for all r, asked in order.
    template <class Predicate>
    bool all_of_values(const RayMatrix& rays, Predicate&& holds) const {
        if (rays.is_narrow() && is_short_ && size_ != 0) {
            if (size_ <= 2) return all_of_narrow_values<2>(rays, holds);
            return size_ <= unrolled ? all_of_narrow_values<unrolled>(rays, holds)
                                     : all_of_narrow_values<capacity>(rays, holds);
        }
        for (std::size_t r = 0; r < rays.rows(); ++r) {
            if (!holds(r, rays.is_narrow() ? (*this)(rays, r) : (*this)(rays.wide_rows().row(r))))
                return false;
        }
        return true;
    }

private:
    static constexpr std::size_t capacity = 32;  // see short_bits
    static constexpr std::size_t unrolled = 4;   // so many terms fit in the registers

    struct Term {
        std::uint32_t index;
        std::int32_t coefficient;
    };

    template <std::size_t Most, class Predicate>
    bool all_of_narrow_values(const RayMatrix& rows, Predicate& holds) const {
        constexpr std::size_t fixed = std::min(Most, unrolled);
        std::array<Term, fixed> first;
        std::copy_n(terms_.begin(), fixed, first.begin());
        const std::size_t count = rows.rows();
        const std::size_t width = rows.stride();
        const std::int16_t* row = rows.narrow_row(0);
        for (std::size_t r = 0; r < count; ++r, row += width) {
            std::int64_t sum = 0;
#pragma GCC unroll 4
            for (const Term& term : first) sum += std::int64_t{term.coefficient} * row[term.index];
            for (std::size_t t = fixed; Most > fixed && t < size_; ++t)
                sum += std::int64_t{terms_[t].coefficient} * row[terms_[t].index];
            if (!holds(r, Integer::from_small(sum))) return false;
        }
        return true;
    }

    FormView form_;
    std::array<Term, capacity + 1> terms_;  // padded with zeros to `unrolled`
    std::size_t size_ = 0;
    bool is_short_ = true;
};

}  // namespace topzeta::engine
