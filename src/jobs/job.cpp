#include "jobs/job.hpp"

#include "jobs/files.hpp"

namespace topzeta::engine::jobs {
namespace {

// An idle worker waits a fraction of the time that it has been idle, and at least some times as long as it
// takes to look around.
constexpr double idle_ratio = 8;
constexpr double shortest_wait = 0.01;
constexpr double longest_wait = 3;

// Weeks of one core. The sum of the estimates in a record stays far from overflow.
constexpr double largest_first_estimate = 1e15;

bool is_final(Summary::State state) {
    return state != Summary::State::open && state != Summary::State::waiting;
}

bool is_over(const Status& status) {
    return status.state == Status::State::finished || status.state == Status::State::gave_up;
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

// Each part of a reduction is a job of its own, in a folder within that of the whole.
std::string part_folder(const std::string& path, std::size_t number) {
    return path + "/part-" + std::to_string(number + 1);
}

std::size_t parts_begun(const std::string& path) {
    std::size_t count = 0;
    while (read_file(part_folder(path, count) + "/job")) ++count;
    return count;
}

// One worker's view of the folder. The driver decides only while this worker holds the root record.
class FolderLedger : public Ledger {
public:
    FolderLedger(const std::string& path, const Settings& settings, Control& control, ThreadPool& pool)
        : path_(path),
          settings_(settings),
          control_(control),
          pool_(pool),
          folder_(path, Folder::Access::worker, settings.notify) {}

    const Header& header() const { return folder_.header(); }

    // False if the job has begun, or another worker is about to begin it.
    bool hold_missing_root() {
        if (folder_.summary(root_name, folder_.list())) return false;
        return hold(root_name) && !held_->version;
    }

    Outcome work() override {
        for (double idle_since = control_.seconds();;) {
            const double start = control_.seconds();
            const Survey survey = folder_.survey();
            if (auto answer = saved_answer(survey)) return std::move(*answer);
            control_.poll();
            const std::vector<std::string> names = in_need_of_work(survey);
            const auto name = std::ranges::find_if(names, [&](const std::string& it) { return hold(it); });
            if (name == names.end()) {
                help_with_last_part();
                folder_.ask_for_work();
                const double now = control_.seconds();
                wait(std::max(std::min((now - idle_since) / idle_ratio, longest_wait), 4 * (now - start)));
                continue;
            }
            if (auto outcome = work_on_held(*name == root_name)) return std::move(*outcome);
            held_.reset();
            idle_since = control_.seconds();
        }
    }

    void begin(Round round, std::size_t blocks, double work) override {
        std::optional<Version>& version = held_->version;
        if (version && !version->record.failed && settings_.notify)
            settings_.notify("the answer needs more primes: a new round begins");
        PolynomialCaches caches;
        Record root{root_name, Moduli(blocks),
                    std::make_shared<Branch>(root_task(header().problem, round.route, caches))};
        root.top->estimate = static_cast<std::uint64_t>(std::min(work, largest_first_estimate));
        root.round = std::move(round);
        root.round_number = version ? version->record.round_number + 1 : 1;
        if (version) {
            version->record = std::move(root);
        } else {
            version = Version{std::move(root), 0};
        }
        save_held();
    }

    // An earlier release may have had further parts, for which there are theorems now.
    Answer answer_part(std::size_t number, const Problem& part) override {
        const Header wanted{part, Method::automatic, false};
        while (is_another_job(part_folder(path_, number), wanted)) ++number;
        const std::string folder = part_folder(path_, number);
        prepare(folder, wanted, settings_, control_, pool_);
        return jobs::work(folder, settings_, control_, pool_);
    }

    void close(const Answer& answer) override {
        Record& root = held_->version.value().record;
        root.answer = answer.zeta;
        Tally& sum = root.top->sum.emplace(header().problem.weights());
        sum.bad_primes = answer.bad_primes;
        sum.statistics = answer.statistics;
        if (save_held()) folder_.discard_all_but_root();
    }

    void give_up(const Round& last) override {
        held_->version.value().record.round = last;
        save_held();
    }

private:
    struct Held {
        std::unique_ptr<Claim> claim;
        std::optional<Version> version;
        std::unique_ptr<Shift> shift = {};
    };

    bool hold(const std::string& name) {
        held_.reset();
        auto claim = folder_.claim(name, pool_.size());
        if (claim) held_ = Held{std::move(claim), folder_.load(name, folder_.list())};
        return held_.has_value();
    }

    // The worker that holds the root goes through the parts in order, and reports their failures.
    void help_with_last_part() {
        const std::size_t begun = parts_begun(path_);
        if (std::exchange(parts_helped_, begun) == begun) return;
        try {
            jobs::work(part_folder(path_, begun - 1), settings_, control_, pool_);
        } catch (const GaveUp&) {
            return;
        }
    }

    // If another worker has been faster, its version stands.
    bool save_held() {
        const Version& version = held_->version.value();
        const bool saved = held_->shift
                               ? held_->shift->save()
                               : folder_.save(root_name, version.number, folder_.text_of(version.record));
        held_.reset();
        return saved;
    }

    // A missing record other than the root is made again by the one that handed it over.
    std::optional<Outcome> work_on_held(bool is_root) {
        if (!held_->version) return is_root ? std::optional<Outcome>(NotBegun()) : std::nullopt;
        Record& record = held_->version->record;
        if (!is_final(summarise(record).state)) {
            control_.begin_stage(summing_stage);
            held_->shift = std::make_unique<Shift>(folder_, settings_, *held_->version, pool_.size());
            if (!held_->shift->run(solver_for(record.moduli), pool_)) return std::nullopt;
            // A saved root that has failed would end the job, so the driver decides first.
            if (is_root && record.failed)
                return Ending{record.round.value(), record.moduli, std::nullopt, record.top->failure};
            if (!held_->shift->save()) return std::nullopt;
        }
        if (!is_root || summarise(record).state != Summary::State::summed) return std::nullopt;
        return Ending{record.round.value(), record.moduli, std::move(record.top->sum), "",
                      static_cast<double>(record.top->work_done)};
    }

    std::optional<Answer> saved_answer(const Survey& survey) const {
        using enum Summary::State;
        const Summary::State state = survey.empty() ? open : survey.front().second.state;
        if (state != answered && state != failed) return std::nullopt;
        const auto root = folder_.load(root_name, folder_.list());
        if (root && root->record.failed) throw GaveUp(root->record.round.value().first_failure);
        if (!root || !root->record.answer) return std::nullopt;
        const Tally& sum = root->record.top->sum.value();
        return Answer{*root->record.answer, sum.bad_primes, root->record.round.value().route, sum.statistics};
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

    // The caches of a solver last as long as the round.
    Solver& solver_for(const Moduli& moduli) {
        if (!solver_ || *moduli_ != moduli) {
            solver_.reset();
            moduli_ = std::make_unique<Moduli>(moduli);
            solver_ = std::make_unique<Solver>(control_, pool_, *moduli_, header().problem.weights());
        }
        return *solver_;
    }

    std::string path_;
    const Settings& settings_;
    Control& control_;
    ThreadPool& pool_;
    Folder folder_;
    std::optional<Held> held_;
    std::unique_ptr<Moduli> moduli_;
    std::unique_ptr<Solver> solver_;
    double next_report_ = 0;
    std::size_t parts_helped_ = 0;
};

Driver driver_of(const Header& header, Control& control, ThreadPool& pool) {
    return {header.problem, {header.method, header.keep_basis}, control, pool};
}

}  // namespace

void prepare(const std::string& path, const Header& header, const Settings& settings, Control& control,
             ThreadPool& pool) {
    establish_header(path, header, settings.notify);
    FolderLedger ledger(path, settings, control, pool);
    if (ledger.hold_missing_root()) driver_of(ledger.header(), control, pool).begin(ledger);
}

Answer work(const std::string& path, const Settings& settings, Control& control, ThreadPool& pool) {
    FolderLedger ledger(path, settings, control, pool);
    return driver_of(ledger.header(), control, pool).run(ledger);
}

Status status(const std::string& path, const Notify& notify) {
    const Folder folder(path, Folder::Access::reader, notify);
    const Status whole = status_of(folder.survey(true), folder.threads_of_workers());
    const std::size_t begun = parts_begun(path);
    if (begun == 0 || is_over(whole)) return whole;
    const Status part = status(part_folder(path, begun - 1), notify);
    return is_over(part) ? whole : part;
}

}  // namespace topzeta::engine::jobs
