// The threads of one computation.
#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "base/control.hpp"

namespace topzeta::engine {

// Nested parallel loops with work stealing. The thread that opens a loop works through it in order. An idle
// thread takes the next index of the oldest open loop, which in a tree of tasks is the largest piece of work.
// A thread that waits for the end of its loop helps only with loops opened inside it, which bounds its stack.
class ThreadPool {
public:
    // `threads` counts the caller, which must be attached to `control`; 0 means one for each core.
    ThreadPool(Control& control, unsigned threads);
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;
    ~ThreadPool();

    unsigned size() const { return size_; }

    // The number of the calling thread, below size(): an index for per-thread caches. 0 outside a pool.
    static unsigned thread_number();

    // Calls body(0) .. body(count - 1). After an exception no new call starts, and the first is rethrown.
    void for_each(std::size_t count, const std::function<void(std::size_t)>& body);

private:
    struct Loop;
    struct Worker;
    static Loop*& current_loop();
    void start_workers();
    void work(unsigned number);
    void run_next(Loop& loop, std::unique_lock<std::mutex>& lock);
    Loop* oldest_open_loop(const Loop* within) const;

    Control& control_;
    unsigned size_;
    std::vector<std::unique_ptr<Worker>> workers_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Loop*> loops_;  // oldest first
    unsigned sleepers_ = 0;
    bool closing_ = false;
};

}  // namespace topzeta::engine
