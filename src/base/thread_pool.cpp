#include "base/thread_pool.hpp"

#include <pthread.h>

#include <algorithm>
#include <exception>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

namespace topzeta::engine {
namespace {

// Tasks recurse, and some platforms give a thread only a few hundred kilobytes by default.
constexpr std::size_t stack_bytes = std::size_t{16} << 20U;

thread_local constinit unsigned this_thread_number = 0;

// Batch systems confine a job to some of the cores.
unsigned available_cores() {
#ifdef __linux__
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0) return static_cast<unsigned>(CPU_COUNT(&cores));
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace

struct ThreadPool::Loop {
    const std::function<void(std::size_t)>& body;
    const Loop* parent;
    std::size_t count;
    std::size_t next = 0;
    std::size_t running = 0;
    std::exception_ptr error = nullptr;

    bool is_open() const { return next < count && !error; }
    bool lies_in(const Loop* other) const {
        return this == other || (parent != nullptr && parent->lies_in(other));
    }
};

struct ThreadPool::Worker {
    ThreadPool* pool;
    unsigned number;
    pthread_t thread;
};

ThreadPool::ThreadPool(Control& control, unsigned threads)
    : control_(control), size_(threads == 0 ? available_cores() : threads) {}

ThreadPool::~ThreadPool() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    for (const auto& worker : workers_) pthread_join(worker->thread, nullptr);
}

unsigned ThreadPool::thread_number() { return this_thread_number; }

ThreadPool::Loop*& ThreadPool::current_loop() {
    thread_local constinit Loop* loop = nullptr;
    return loop;
}

// If the system refuses a thread, the others do its share.
void ThreadPool::start_workers() {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    const auto start = [](void* address) -> void* {
        const auto* worker = static_cast<Worker*>(address);
        worker->pool->work(worker->number);
        return nullptr;
    };
    workers_.reserve(size_);
    for (unsigned number = 1; number < size_; ++number) {
        auto worker = std::make_unique<Worker>(Worker{this, number, {}});
        if (pthread_create(&worker->thread, &attributes, start, worker.get()) != 0) break;
        workers_.push_back(std::move(worker));
    }
    pthread_attr_destroy(&attributes);
}

ThreadPool::Loop* ThreadPool::oldest_open_loop(const Loop* within) const {
    const auto found = std::ranges::find_if(loops_, [&](const Loop* loop) {
        return loop->is_open() && (within == nullptr || loop->lies_in(within));
    });
    return found == loops_.end() ? nullptr : *found;
}

void ThreadPool::run_next(Loop& loop, std::unique_lock<std::mutex>& lock) {
    const std::size_t index = loop.next++;
    ++loop.running;
    lock.unlock();
    Loop* const outer = std::exchange(current_loop(), &loop);
    std::exception_ptr error;
    try {
        loop.body(index);
    } catch (...) {
        error = std::current_exception();
    }
    current_loop() = outer;
    lock.lock();
    if (error && !loop.error) loop.error = error;
    if (--loop.running == 0 && !loop.is_open() && sleepers_ > 0) changed_.notify_all();
}

void ThreadPool::work(unsigned number) {
    this_thread_number = number;
    const Attachment attachment(control_);
    std::unique_lock lock(mutex_);
    while (!closing_) {
        if (Loop* loop = oldest_open_loop(nullptr)) {
            run_next(*loop, lock);
        } else {
            ++sleepers_;
            changed_.wait(lock);
            --sleepers_;
        }
    }
}

void ThreadPool::for_each(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (size_ == 1 || count <= 1) {
        for (std::size_t i = 0; i < count; ++i) body(i);
        return;
    }
    Loop loop{body, current_loop(), count};
    std::unique_lock lock(mutex_);
    if (workers_.empty()) start_workers();
    loops_.push_back(&loop);
    if (sleepers_ > 0) changed_.notify_all();
    while (loop.is_open() || loop.running > 0) {
        if (Loop* inner = oldest_open_loop(&loop)) {
            run_next(*inner, lock);
        } else {
            ++sleepers_;
            changed_.wait(lock);
            --sleepers_;
        }
    }
    std::erase(loops_, &loop);
    if (loop.error) std::rethrow_exception(loop.error);
}

}  // namespace topzeta::engine
