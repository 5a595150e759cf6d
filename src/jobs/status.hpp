// What is done and what is left of a job, as far as it is saved.
#pragma once

#include "jobs/folder.hpp"

namespace topzeta::engine::jobs {

struct Status {
    enum class State { running, paused, finished, gave_up };

    State state = State::paused;
    std::size_t workers = 0;
    std::size_t threads = 0;
    std::uint64_t round = 0;  // 0 while the first route is being chosen
    std::uint64_t records = 0;
    std::uint64_t pending = 0;  // tasks
    Effort effort;              // of this round

    // Estimates from samples of the pending tasks. There are none until the pace of the work is known.
    std::optional<double> fraction;
    std::optional<double> core_seconds_left;
    std::optional<double> seconds_left;  // with the present workers
};

Status status_of(const Survey& survey, const std::vector<unsigned>& threads_of_workers);

}  // namespace topzeta::engine::jobs
