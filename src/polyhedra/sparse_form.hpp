// A linear form prepared for evaluation on many vectors: most of its coefficients are zero.
#pragma once

#include <array>

#include "arith/matrix.hpp"
#include "polyhedra/linear_form.hpp"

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

    // Whether holds(r, value on row r) for all r, asked in order. `are_short` is a promise about the rows.
    template <class Predicate>
    bool all_of_values(const Matrix<Integer>& rows, bool are_short, Predicate&& holds) const {
        if (are_short && is_short_ && size_ != 0) {
            if (size_ <= 2) return all_of_short_values<2>(rows, holds);
            return size_ <= unrolled ? all_of_short_values<unrolled>(rows, holds)
                                     : all_of_short_values<capacity>(rows, holds);
        }
        for (std::size_t r = 0; r < rows.rows(); ++r) {
            if (!holds(r, (*this)(rows.row(r)))) return false;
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
    bool all_of_short_values(const Matrix<Integer>& rows, Predicate& holds) const {
        constexpr std::size_t fixed = std::min(Most, unrolled);
        std::array<Term, fixed> first;
        std::copy_n(terms_.begin(), fixed, first.begin());
        const std::size_t count = rows.rows();
        const std::size_t width = rows.columns();
        const Integer* row = rows.entries().data();
        for (std::size_t r = 0; r < count; ++r, row += width) {
            std::int64_t sum = 0;
#pragma GCC unroll 4
            for (const Term& term : first) sum += term.coefficient * row[term.index].small();
            for (std::size_t t = fixed; Most > fixed && t < size_; ++t)
                sum += terms_[t].coefficient * row[terms_[t].index].small();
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
