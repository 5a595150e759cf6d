// A linear form prepared for evaluation on many vectors: most of its coefficients are zero.
#pragma once

#include <array>

#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {

// Refers to the form, which must outlive it.
class SparseForm {
public:
    explicit SparseForm(FormView form) : form_(form) {
        for (std::size_t k = 0; k < form.size() && is_short_; ++k) {
            if (form[k].is_zero()) continue;
            is_short_ = size_ < capacity && form[k].fits_bits(half_word);
            if (is_short_)
                terms_[size_++] = {static_cast<std::uint32_t>(k), static_cast<std::int32_t>(form[k].small())};
        }
    }

    Integer operator()(FormView point) const {
        if (!is_short_) return dot(form_, point);
        std::int64_t sum = 0;
        for (std::size_t t = 0; t < size_; ++t) {
            const Integer& entry = point[terms_[t].index];
            if (!entry.fits_bits(half_word)) [[unlikely]]
                return dot(form_, point);
            sum += terms_[t].coefficient * entry.small();
        }
        return sum;
    }

private:
    // 2^5 products of two 28-bit numbers cannot overflow.
    static constexpr std::size_t capacity = 32;
    static constexpr unsigned half_word = 28;

    struct Term {
        std::uint32_t index;
        std::int32_t coefficient;
    };

    FormView form_;
    std::array<Term, capacity> terms_;
    std::size_t size_ = 0;
    bool is_short_ = true;
};

}  // namespace topzeta::engine
