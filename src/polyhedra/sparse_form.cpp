#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {

// Zeros are written and then overwritten, since a branch on them could not be predicted.
SparseForm::SparseForm(FormView form) : form_(form) {
    std::fill_n(terms_.begin(), unrolled, Term());
    std::size_t size = 0;
    for (std::size_t k = 0; k < form.size(); ++k) {
        if (size > capacity || !form[k].fits_bits(short_bits)) [[unlikely]] {
            is_short_ = false;
            return;
        }
        terms_[size] = {static_cast<std::uint32_t>(k), static_cast<std::int32_t>(form[k].small())};
        size += static_cast<std::size_t>(!form[k].is_zero());
    }
    size_ = size;
    is_short_ = size <= capacity;
}

}  // namespace topzeta::engine
