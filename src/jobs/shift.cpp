#include "jobs/shift.hpp"

namespace topzeta::engine::jobs {
namespace {

// A worker looks for requests often just after it has begun or shared, when others are likely to be idle, and
// ever more seldom afterwards, so that a thousand of them do not swamp a file server.
constexpr double shortest_pause = 0.02;
constexpr double longest_pause = 1;
constexpr double pause_ratio = 40;

// Sharing and reporting each take at most one part in so many of the time of the keeper.
constexpr double chore_ratio = 10;

}  // namespace

void report_progress(const Folder& folder, const Settings& settings, const std::string& name,
                     const Summary& summary) {
    if (!settings.progress) return;
    Survey survey = folder.survey();
    for (auto& [other, saved] : survey) {
        if (other == name) saved = summary;
    }
    settings.progress(status_of(survey, folder.threads_of_workers()));
}

Shift::Shift(const Folder& folder, const Settings& settings, Version& version, unsigned threads)
    : folder_(folder),
      settings_(settings),
      version_(version),
      frontier_(version.record, threads),
      saved_shares_(summarise(version.record).handed_over),
      saved_work_(version.record.effort.work) {}

Summary Shift::summary() {
    Summary result;
    frontier_.inspect([&](const Record& record) { result = summarise(record); });
    return result;
}

bool Shift::run(Solver& solver, ThreadPool& pool) {
    const auto save_progress = [&] {
        if (summary().effort.work != saved_work_) save();
    };
    try {
        for (collect(); !superseded_ && summary().pending > 0; collect()) run_with_keeper(solver, pool);
    } catch (const Cancelled&) {
        save_progress();
        throw;
    } catch (const LimitReached&) {
        save_progress();
        throw;
    }
    return !superseded_;
}

void Shift::run_with_keeper(Solver& solver, ThreadPool& pool) {
    std::exception_ptr keeper_error;
    is_over_ = false;
    std::thread keeper([&] {
        try {
            keep();
        } catch (...) {
            keeper_error = std::current_exception();
        }
        if (keeper_error || superseded_) frontier_.stop();
    });
    std::exception_ptr error;
    try {
        frontier_.run(solver, pool);
    } catch (...) {
        error = std::current_exception();
    }
    {
        const std::lock_guard lock(mutex_);
        is_over_ = true;
    }
    ended_.notify_one();
    keeper.join();
    if (error || keeper_error) std::rethrow_exception(error ? error : keeper_error);
}

void Shift::keep() {
    double last_share = seconds();
    double next_share = 0;
    double next_save = seconds() + settings_.save_seconds;
    double next_report = 0;
    while (!superseded_) {
        const double pause =
            std::clamp((seconds() - last_share) / pause_ratio, shortest_pause, longest_pause);
        std::unique_lock lock(mutex_);
        if (ended_.wait_for(lock, std::chrono::duration<double>(std::min(pause, next_save - seconds())),
                            [&] { return is_over_; }))
            return;
        lock.unlock();

        const double start = seconds();
        const bool is_asked =
            start >= next_share && frontier_.can_share(settings_.smallest_share) && folder_.take_request();
        if (is_asked || start >= next_save) {
            collect();
            if (is_asked) hand_over();
            save();
            if (is_asked) last_share = seconds();
            next_share = start + chore_ratio * (seconds() - start);
            next_save = seconds() + settings_.save_seconds;
        } else if (settings_.progress && start >= next_report) {
            report_progress(folder_, settings_, version_.record.name, summary());
            next_report = start + std::max(1.0, chore_ratio * chore_ratio * (seconds() - start));
        }
    }
}

void Shift::collect() {
    const std::vector<std::string> shares = summary().handed_over;
    if (shares.empty()) return;
    const Listing listing = folder_.list();
    const auto is_finished = [](const Summary& share) {
        return share.state == Summary::State::summed || share.state == Summary::State::failed;
    };
    for (const std::string& name : shares) {
        if (const auto saved = folder_.summary(name, listing); saved && !is_finished(*saved)) continue;
        auto share = folder_.load(name, listing);
        if (!share) {
            frontier_.take_back(name);
        } else if (is_finished(summarise(share->record))) {
            frontier_.receive(std::move(share->record));
        }
    }
}

// No worker looks at the new records until a saved version names them.
void Shift::hand_over() {
    for (const Record& share : frontier_.share(settings_.smallest_share)) {
        if (folder_.save(share.name, 0, folder_.text_of(share))) {
            saved_shares_.push_back(share.name);
        } else {
            frontier_.take_back(share.name);
        }
    }
}

bool Shift::save() {
    const Attachment attachment(unlimited_);
    std::string text;
    Summary now;
    frontier_.inspect([&](const Record& record) {
        text = folder_.text_of(record);
        now = summarise(record);
    });
    superseded_ = superseded_ || !folder_.save(version_.record.name, version_.number, text);
    if (superseded_) return false;
    ++version_.number;
    saved_work_ = now.effort.work;
    std::vector<std::string> unneeded = std::exchange(saved_shares_, now.handed_over);
    std::erase_if(unneeded,
                  [&](const std::string& name) { return std::ranges::count(saved_shares_, name) > 0; });
    if (unneeded.empty()) return true;
    const Listing listing = folder_.list();
    for (const std::string& name : unneeded) folder_.discard(name, listing);
    return true;
}

}  // namespace topzeta::engine::jobs
