#include "jobs/status.hpp"

namespace topzeta::engine::jobs {
namespace {

// By then about a hundred samples have been taken. If no cone is reached by then, none of them has got far.
constexpr std::uint64_t microseconds_before_estimates = 5'000'000;

}  // namespace

Status status_of(const Survey& survey, const std::vector<unsigned>& threads_of_workers) {
    Status status;
    status.workers = threads_of_workers.size();
    for (const unsigned threads : threads_of_workers) status.threads += threads;
    if (status.workers > 0) status.state = Status::State::running;
    if (survey.empty()) return status;

    double left = 0;
    status.records = survey.size();
    for (const auto& [name, summary] : survey) {
        status.pending += summary.pending;
        status.effort.add(summary.effort);
        left += static_cast<double>(summary.work_left);
    }
    const Summary& root = survey.front().second;
    status.round = root.round;
    if (root.state == Summary::State::answered) {
        status.state = Status::State::finished;
        status.fraction = 1;
    } else if (root.state == Summary::State::failed) {
        status.state = Status::State::gave_up;
    } else if (status.effort.microseconds >= microseconds_before_estimates && status.effort.cones > 0 &&
               left > 0) {
        const auto done = static_cast<double>(status.effort.work);
        const double core_seconds = left / done * static_cast<double>(status.effort.microseconds) / 1e6;
        status.fraction = done / (done + left);
        status.core_seconds_left = core_seconds;
        if (status.threads > 0) status.seconds_left = core_seconds / static_cast<double>(status.threads);
    }
    return status;
}

}  // namespace topzeta::engine::jobs
