// The unfinished part of the tree of one record, worked on by all threads of a process.
//
// Each thread goes depth first, and an idle one takes the oldest pending task of another. A task stays in the
// tree until the result of its step replaces it, so the record is a true identity at every moment, and can be
// saved without waiting for any step to end.
#pragma once

#include <deque>

#include "jobs/format/record.hpp"
#include "jobs/step.hpp"

namespace topzeta::engine::jobs {

class Frontier {
public:
    Frontier(Record& record, unsigned threads);

    // Works until no task is pending, or until stop().
    void run(Solver& solver, ThreadPool& pool);

    // The rest may be called from another thread meanwhile.

    void stop();
    void inspect(const std::function<void(const Record&)>& visit);

    // Hands over about half of the pending work, as new records. No task with a smaller estimate goes.
    bool can_share(std::uint64_t smallest);
    std::vector<Record> share(std::uint64_t smallest);

    // Takes in a record that is summed or has failed. Its name proves nothing: unless it has the very task
    // that was handed over, and the same moduli, that task is taken back.
    void receive(Record&& finished);
    void take_back(const std::string& name);

private:
    using Pointer = std::shared_ptr<Branch>;
    class Change;

    void work(std::size_t thread, Solver& solver);
    void advance(const Pointer& branch, std::size_t thread, Solver& solver,
                 std::unique_lock<std::mutex>& lock);
    void sample(const Pointer& branch, Solver& solver, std::unique_lock<std::mutex>& lock);
    Pointer take(std::size_t thread);
    Pointer least_known() const;
    std::vector<Pointer> choose_share(std::uint64_t smallest) const;
    void enqueue(const Pointer& branch, std::size_t thread);
    void fail(Branch& branch, std::size_t thread);
    void collapse(Branch* branch);

    Record& record_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<std::deque<Pointer>> queues_;  // of pending tasks that no thread has taken, oldest first
    std::size_t running_ = 0;
    std::int64_t sampling_credit_ = 0;
    bool stopped_ = false;
    bool broken_ = false;  // a change was left half made
    Control unlimited_;
};

}  // namespace topzeta::engine::jobs
