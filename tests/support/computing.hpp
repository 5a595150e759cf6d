// compute() in one call.
#pragma once

#include "support/problems.hpp"
#include "zeta/search/driver.hpp"

namespace topzeta::engine {

inline Answer answer_to(const Problem& problem, const RouteOptions& options = {}, unsigned threads = 1) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, threads);
    return compute(problem, options, control, pool);
}

// Nothing if the method gives up or needs more than a few tenths of a second.
inline std::optional<Answer> quick_answer_to(const Problem& problem, const RouteOptions& options) {
    try {
        return within_budget(3'000'000, [&] { return answer_to(problem, options); });
    } catch (const GaveUp&) {
        return std::nullopt;
    }
}

}  // namespace topzeta::engine
