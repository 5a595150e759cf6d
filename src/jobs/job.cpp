#include "jobs/job.hpp"

#include "jobs/rounds.hpp"

namespace topzeta::engine::jobs {
namespace {

// An idle worker waits a fraction of the time that it has been idle, and at least some times as long as it
// takes to look around.
constexpr double idle_ratio = 8;
constexpr double shortest_wait = 0.01;
constexpr double longest_wait = 3;

bool is_final(Summary::State state) {
    return state != Summary::State::open && state != Summary::State::waiting;
}

// The records with pending tasks, the largest first, after those that can take in a finished or lost share.
std::vector<std::string> in_need_of_work(const Survey& survey) {
    if (survey.empty() || is_final(survey.front().second.state)) return {root_name};
    std::map<std::string, bool> is_under_way;
    for (const auto& [name, summary] : survey) is_under_way[name] = !is_final(summary.state);
    std::multimap<std::uint64_t, std::string, std::greater<>> ranking;
    for (const auto& [name, summary] : survey) {
        if (summary.state == Summary::State::open) {
            ranking.emplace(summary.work_left, name);
        } else if (!std::ranges::all_of(summary.handed_over,
                                        [&](const std::string& share) { return is_under_way[share]; })) {
            ranking.emplace(UINT64_MAX, name);
        }
    }
    std::vector<std::string> names;
    names.reserve(ranking.size());
    for (const auto& [size, name] : ranking) names.push_back(name);
    return names;
}

class Worker {
public:
    Worker(const std::string& path, const Settings& settings, Control& control, ThreadPool& pool)
        : settings_(settings),
          control_(control),
          pool_(pool),
          folder_(path, Folder::Access::worker, settings.notify),
          rounds_(folder_.header(), control, pool, settings.notify) {}

    // If another worker holds the root, it does this.
    void prepare() {
        if (folder_.summary(root_name, folder_.list())) return;
        const auto claim = folder_.claim(root_name, pool_.size());
        if (claim) load(root_name);
    }

    Answer run() {
        for (double idle_since = control_.seconds();;) {
            const double start = control_.seconds();
            const Survey survey = folder_.survey();
            if (auto answer = outcome(survey)) return std::move(*answer);
            control_.poll();
            if (std::ranges::any_of(in_need_of_work(survey), [&](const auto& name) { return take(name); })) {
                idle_since = control_.seconds();
            } else {
                folder_.ask_for_work();
                const double now = control_.seconds();
                wait(std::max(std::min((now - idle_since) / idle_ratio, longest_wait), 4 * (now - start)));
            }
        }
    }

private:
    std::optional<Answer> outcome(const Survey& survey) const {
        using enum Summary::State;
        const Summary::State state = survey.empty() ? open : survey.front().second.state;
        if (state != answered && state != failed) return std::nullopt;
        const auto root = folder_.load(root_name, folder_.list());
        if (root && root->record.failed) throw GaveUp(root->record.round.value().first_failure);
        return root && root->record.answer ? std::optional(answer_of(root->record)) : std::nullopt;
    }

    void wait(double seconds) {
        const double end = control_.seconds() + seconds;
        if (control_.seconds() >= next_report_) {
            report_progress(folder_, settings_);
            next_report_ = control_.seconds() + 1;
        }
        do {
            std::this_thread::sleep_for(std::chrono::duration<double>(shortest_wait));
            control_.poll();
        } while (control_.seconds() < end);
    }

    // A root that is missing is made. Any other record is made again by the one that handed it over.
    std::optional<Version> load(const std::string& name) {
        auto version = folder_.load(name, folder_.list());
        if (version || name != root_name) return version;
        Record root = rounds_.first();
        if (!folder_.save(name, 0, folder_.text_of(root))) return std::nullopt;
        return Version{std::move(root), 1};
    }

    // False if another worker has it.
    bool take(const std::string& name) {
        const auto claim = folder_.claim(name, pool_.size());
        if (!claim) return false;
        auto version = load(name);
        if (!version) return true;
        if (!is_final(summarise(version->record).state)) {
            control_.begin_stage(summing_stage);
            Shift shift(folder_, settings_, *version, pool_.size());
            if (!shift.run(solver_for(version->record.moduli), pool_)) return true;
            // A saved root that has failed would end the job, so the next route is found first.
            if (name == root_name && version->record.failed) rounds_.settle(version->record);
            if (!shift.save()) return true;
        }
        if (name == root_name && summarise(version->record).state == Summary::State::summed) {
            rounds_.settle(version->record);
            if (folder_.save(name, version->number, folder_.text_of(version->record)) &&
                version->record.answer)
                folder_.discard_all_but_root();
        }
        return true;
    }

    // The caches of a solver last as long as the round.
    Solver& solver_for(const Moduli& moduli) {
        if (!solver_ || moduli_->check_points != moduli.check_points) {
            solver_.reset();
            moduli_ = std::make_unique<Moduli>(moduli);
            solver_ = std::make_unique<Solver>(control_, pool_, *moduli_, folder_.header().problem.weights());
        }
        return *solver_;
    }

    const Settings& settings_;
    Control& control_;
    ThreadPool& pool_;
    Folder folder_;
    Rounds rounds_;
    std::unique_ptr<Moduli> moduli_;
    std::unique_ptr<Solver> solver_;
    double next_report_ = 0;
};

}  // namespace

void prepare(const std::string& path, const Header& header, const Settings& settings, Control& control,
             ThreadPool& pool) {
    establish_header(path, header, settings.notify);
    Worker(path, settings, control, pool).prepare();
}

Answer work(const std::string& path, const Settings& settings, Control& control, ThreadPool& pool) {
    return Worker(path, settings, control, pool).run();
}

Status status(const std::string& path, const Notify& notify) {
    const Folder folder(path, Folder::Access::reader, notify);
    return status_of(folder.survey(true), folder.threads_of_workers());
}

}  // namespace topzeta::engine::jobs
