// A shift: one worker's time on one record. While the threads of the pool work on the frontier, a further one
// saves it, takes in the shares that others have finished, and hands over tasks when a worker asks.
#pragma once

#include "jobs/frontier.hpp"
#include "jobs/status.hpp"

namespace topzeta::engine::jobs {

// The callbacks may come from a thread of the job, one at a time.
struct Settings {
    // A third of the minute that may be lost. The rest is for a slow disk and a long step.
    double save_seconds = 20;
    // Handing a task over costs three synchronised writes, which less work does not repay.
    std::uint64_t smallest_share = 2'000'000;
    Notify notify = {};
    std::function<void(const Status&)> progress = {};  // about once a second
};

// Reports the whole job, with the summary of a record in memory in place of the saved one.
void report_progress(const Folder& folder, const Settings& settings, const std::string& name = "",
                     const Summary& summary = {});

class Shift {
public:
    // The caller holds the claim.
    Shift(const Folder& folder, const Settings& settings, Version& version, unsigned threads);

    // Works until nothing is pending. False if another worker has taken over, or the record is not needed any
    // more. An interruption or a limit is passed on after saving.
    bool run(Solver& solver, ThreadPool& pool);

    bool save();

private:
    void run_with_keeper(Solver& solver, ThreadPool& pool);
    void keep();
    void collect();
    void hand_over();
    Summary summary();
    double seconds() const { return unlimited_.seconds(); }

    const Folder& folder_;
    const Settings& settings_;
    Version& version_;
    Frontier frontier_;
    Control unlimited_;
    std::vector<std::string> saved_shares_;  // those that the saved version depends on
    std::uint64_t saved_work_;
    bool superseded_ = false;

    std::mutex mutex_;
    std::condition_variable ended_;
    bool is_over_ = false;
};

}  // namespace topzeta::engine::jobs
