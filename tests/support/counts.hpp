// count_subobjects() in one call.
#pragma once

#include "algebra/count/count.hpp"

namespace topzeta::engine {

inline std::vector<Integer> enumerated_counts(const Algebra& algebra, Subobjects kind, const Integer& prime,
                                              unsigned up_to, unsigned threads = 1) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, threads);
    return count_subobjects(algebra, kind, prime, up_to, pool, control);
}

}  // namespace topzeta::engine
