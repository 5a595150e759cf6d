#include "jobs/frontier.hpp"

#include "jobs/files.hpp"
#include "zeta/search/estimate.hpp"

namespace topzeta::engine::jobs {
namespace {

// One part in so many of the work goes into estimates, for sharing and for the time that is left.
constexpr std::int64_t sampling_ratio = 80;
constexpr std::size_t sample_population = 6;
constexpr std::uint64_t sample_budget = 100'000'000;

// Months of one core. The sum of the estimates in a record stays far from overflow.
constexpr double largest_estimate = 1e15;

// A task that is surely smaller is done sooner than it is sampled.
constexpr std::uint64_t least_doubt = 2'000'000;

// For one request. Each is a file, and several let a waiting cluster start the sooner.
constexpr std::size_t most_shares = 32;

// More than any Node has.
constexpr unsigned all_moves = 1'000'000;

void drop_children(Branch& branch) {
    for (const auto& child : branch.children) {
        child->dropped = true;
        drop_children(*child);
    }
    branch.children.clear();
}

std::shared_ptr<Branch> find_handed(const std::shared_ptr<Branch>& branch, const std::string& name) {
    if (branch->handed_to == name) return branch;
    for (const auto& child : branch->children) {
        if (auto found = find_handed(child, name)) return found;
    }
    return nullptr;
}

}  // namespace

// While it lives no limit can interrupt the thread. Any other exception forbids saving the tree.
class Frontier::Change {
public:
    explicit Change(Frontier& frontier) : frontier_(frontier), attachment_(frontier.unlimited_) {}
    Change(const Change&) = delete;
    Change& operator=(const Change&) = delete;
    ~Change() {
        if (std::uncaught_exceptions() > exceptions_) frontier_.broken_ = frontier_.stopped_ = true;
        frontier_.changed_.notify_all();
    }

private:
    Frontier& frontier_;
    Attachment attachment_;
    int exceptions_ = std::uncaught_exceptions();
};

Frontier::Frontier(Record& record, unsigned threads) : record_(record), queues_(threads) {
    std::deque<Pointer> level;
    if (!record.failed) level.push_back(record.top);
    for (; !level.empty(); level.pop_front()) {
        const Pointer& branch = level.front();
        if (!branch->sum && branch->handed_to.empty()) enqueue(branch, 0);
        for (const Pointer& child : branch->children) level.push_back(child);
    }
}

void Frontier::enqueue(const Pointer& branch, std::size_t thread) {
    branch->created = record_.effort.work;
    queues_[thread].push_back(branch);
}

void Frontier::run(Solver& solver, ThreadPool& pool) {
    pool.for_each(queues_.size(), [&](std::size_t thread) {
        try {
            work(thread, solver);
        } catch (...) {
            stop();
            throw;
        }
    });
}

void Frontier::work(std::size_t thread, Solver& solver) {
    std::unique_lock lock(mutex_);
    while (!stopped_) {
        if (const Pointer unknown = sampling_credit_ > 0 ? least_known() : nullptr) {
            sample(unknown, solver, lock);
        } else if (const Pointer branch = take(thread)) {
            advance(branch, thread, solver, lock);
        } else if (running_ > 0) {
            changed_.wait(lock);
        } else {
            return;
        }
    }
}

Frontier::Pointer Frontier::take(std::size_t thread) {
    Pointer branch;
    if (!queues_[thread].empty()) {
        branch = std::move(queues_[thread].back());
        queues_[thread].pop_back();
        return branch;
    }
    auto& victim = *std::ranges::min_element(queues_, {}, [](const auto& queue) {
        return queue.empty() ? UINT32_MAX : queue.front()->task.depth;
    });
    if (victim.empty()) return nullptr;
    branch = std::move(victim.front());
    victim.pop_front();
    return branch;
}

void Frontier::advance(const Pointer& branch, std::size_t thread, Solver& solver,
                       std::unique_lock<std::mutex>& lock) {
    const std::uint64_t at_stake = branch->parent == nullptr ? 0 : branch->parent->work_done;
    ++running_;
    lock.unlock();
    const auto start = std::chrono::steady_clock::now();
    const std::uint64_t before = spent();
    Turn step = take_turn(branch->task, branch->failed_moves, branch->failure, at_stake, solver);
    const std::uint64_t work = spent() - before;
    const auto time = static_cast<std::uint64_t>(
        std::chrono::round<std::chrono::microseconds>(std::chrono::steady_clock::now() - start).count());
    lock.lock();
    --running_;

    const Change change(*this);
    const Statistics done = step.sum ? step.sum->statistics : Statistics();
    record_.effort.add(
        {work, time, done.steps(), done.counts[Statistics::cones], 0, time, branch->path + time});
    sampling_credit_ += static_cast<std::int64_t>(work);
    if (branch->dropped || broken_) return;
    branch->failed_moves = step.failed_moves;
    branch->failure = std::move(step.failure);
    if (!step.sum) return fail(*branch, thread);
    branch->sum = std::move(step.sum);
    branch->work_done = work;
    for (std::size_t i = step.children.size(); i-- > 0;) {
        const Pointer& child =
            branch->children.emplace_back(std::make_shared<Branch>(std::move(step.children[i])));
        child->parent = branch.get();
        child->estimate = branch->estimate / step.children.size();
        child->path = branch->path + time;
        enqueue(child, thread);
    }
    collapse(branch.get());
}

// Sums flow up from the branches that have no children left.
void Frontier::collapse(Branch* branch) {
    while (branch->children.empty() && branch->parent != nullptr) {
        Branch* const parent = branch->parent;
        parent->sum.value().add(std::move(branch->sum.value()), record_.moduli);
        parent->work_done += branch->work_done;
        std::erase_if(parent->children, [&](const Pointer& child) { return child.get() == branch; });
        branch = parent;
    }
}

// The parent drops its sum and all its children, and is pending again, with its next move.
void Frontier::fail(Branch& branch, std::size_t thread) {
    Branch* const parent = branch.parent;
    if (parent == nullptr) {
        record_.failed = true;
        return;
    }
    parent->failure = branch.failure;
    ++parent->failed_moves;
    parent->sum.reset();
    drop_children(*parent);
    for (auto& queue : queues_) std::erase_if(queue, [](const Pointer& other) { return other->dropped; });
    enqueue(parent->parent == nullptr ? record_.top
                                      : *std::ranges::find(parent->parent->children, parent, &Pointer::get),
            thread);
}

// A task that has waited long lies high in the tree, and may be far larger than it looks.
Frontier::Pointer Frontier::least_known() const {
    Pointer best;
    std::uint64_t most_doubt = least_doubt;
    for (const auto& queue : queues_) {
        for (const Pointer& branch : queue) {
            const std::uint64_t unseen = branch->samples == 0 ? record_.effort.work - branch->created : 0;
            const std::uint64_t doubt = std::max(branch->estimate, 8 * unseen) / (1 + branch->samples);
            if (doubt <= most_doubt) continue;
            most_doubt = doubt;
            best = branch;
        }
    }
    return best;
}

void Frontier::sample(const Pointer& branch, Solver& solver, std::unique_lock<std::mutex>& lock) {
    constexpr auto deposit = sampling_ratio * static_cast<std::int64_t>(sample_budget);
    sampling_credit_ -= deposit;  // so that one thread samples at a time
    const std::uint64_t seed = record_.effort.steps;
    lock.unlock();
    const std::uint64_t before = spent();
    const auto result = within_budget(sample_budget, [&] {
        return estimate({&branch->task, 1}, solver.workspace(), sample_population, seed);
    });
    lock.lock();
    sampling_credit_ += deposit - sampling_ratio * static_cast<std::int64_t>(spent() - before);
    const std::uint64_t work = result ? static_cast<std::uint64_t>(std::min(result->work, largest_estimate))
                                      : std::max(branch->estimate, sample_budget);
    const std::uint64_t samples = ++branch->samples;
    branch->estimate = branch->estimate - branch->estimate / samples + work / samples;
}

void Frontier::stop() {
    const std::lock_guard lock(mutex_);
    stopped_ = true;
    changed_.notify_all();
}

void Frontier::inspect(const std::function<void(const Record&)>& visit) {
    const std::lock_guard lock(mutex_);
    ensure(!broken_, "a sum was left half added");
    visit(record_);
}

// The largest tasks that fit into half of the work, or else the smallest that does not.
std::vector<Frontier::Pointer> Frontier::choose_share(std::uint64_t smallest) const {
    std::vector<Pointer> pending;
    for (const auto& queue : queues_) pending.insert(pending.end(), queue.begin(), queue.end());
    if (pending.size() + running_ < 2) return {};
    std::ranges::stable_sort(pending, std::greater(), [](const Pointer& branch) { return branch->estimate; });
    std::uint64_t total = 0;
    for (const Pointer& branch : pending) total += branch->estimate;
    if (total < 2 * smallest) return {};
    std::uint64_t room = total / 2;
    std::vector<Pointer> chosen;
    Pointer too_large;
    for (const Pointer& branch : pending) {
        if (branch->estimate < pending[0]->estimate / 64 || chosen.size() == most_shares) break;
        if (branch->estimate > room) {
            too_large = branch;
        } else {
            room -= branch->estimate;
            chosen.push_back(branch);
        }
    }
    return too_large && room > total / 4 ? std::vector{too_large} : chosen;
}

bool Frontier::can_share(std::uint64_t smallest) {
    const std::lock_guard lock(mutex_);
    return !choose_share(smallest).empty();
}

std::vector<Record> Frontier::share(std::uint64_t smallest) {
    const std::lock_guard lock(mutex_);
    const Change change(*this);
    std::vector<Record> shares;
    for (const Pointer& branch : choose_share(smallest)) {
        for (auto& queue : queues_) std::erase(queue, branch);
        shares.push_back({random_name(), record_.moduli, std::make_shared<Branch>(*branch)});
        shares.back().top->parent = nullptr;
        branch->handed_to = shares.back().name;
        ++record_.effort.shares;
    }
    return shares;
}

void Frontier::receive(Record&& finished) {
    const std::lock_guard lock(mutex_);
    const Change change(*this);
    const Pointer branch = find_handed(record_.top, finished.name);
    if (!branch || broken_) return;
    branch->handed_to.clear();
    if (finished.moduli != record_.moduli || !same_integral(finished.top->task, branch->task))
        return enqueue(branch, 0);
    record_.effort.add(finished.effort);
    if (finished.failed) {
        branch->failed_moves = all_moves;
        branch->failure = finished.top->failure;
        return enqueue(branch, 0);
    }
    ensure(finished.top->sum && finished.top->children.empty(), "a share is not finished");
    branch->sum = std::move(finished.top->sum);
    branch->work_done = finished.top->work_done;
    collapse(branch.get());
}

void Frontier::take_back(const std::string& name) {
    const std::lock_guard lock(mutex_);
    const Change change(*this);
    if (const Pointer branch = find_handed(record_.top, name)) {
        branch->handed_to.clear();
        enqueue(branch, 0);
    }
}

}  // namespace topzeta::engine::jobs
