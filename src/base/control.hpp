// Limits, cancellation and progress.
//
// A computation owns one Control, and each of its threads is attached to it. Every loop that can run long
// calls spend(), which counts the work and now and then polls the Control. The count is the same on every
// machine, so budgets stated in it keep the choices of the engine deterministic.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>

namespace topzeta::engine {

struct Progress {
    const char* stage = "";
    std::uint64_t pieces = 0;        // cones summed, or candidates tried
    std::optional<double> fraction;  // of the stage that is done, where it can be estimated
    double seconds = 0;
};

struct Limits {
    std::optional<double> seconds;
    std::optional<std::uint64_t> bytes;             // resident memory of the process
    std::function<bool()> cancelled;                // polled from one thread at a time
    std::function<void(const Progress&)> progress;  // likewise, about ten times a second
};

class Control {
public:
    explicit Control(Limits limits = {});

    // Throws Cancelled or LimitReached, and goes on doing so in every thread once it has.
    void poll();

    // Stops the computation if so many more bytes would pass the memory limit, and throws if they are many.
    void foresee(std::size_t bytes);

    void begin_stage(const char* stage);
    void count_pieces(std::uint64_t count) { pieces_.fetch_add(count, std::memory_order_relaxed); }
    void advance(double fraction);
    double seconds() const;

    // Grows when memory comes near the limit. A cache that sees a new value empties itself.
    unsigned cache_epoch() const { return cache_epoch_.load(std::memory_order_relaxed); }

private:
    enum class Stop { none, cancelled, time, memory };
    Stop check(double now);
    bool has_room_for(std::uint64_t bytes);

    Limits limits_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::atomic<Stop> stop_ = Stop::none;
    std::atomic<std::uint64_t> pieces_ = 0;
    std::atomic<unsigned> cache_epoch_ = 0;
    std::mutex mutex_;  // guards the rest
    const char* stage_ = "";
    double fraction_ = 0;
    double last_report_ = 0;
    double last_memory_check_ = -1;
};

// Attaches the calling thread to a Control while it lives.
class Attachment {
public:
    explicit Attachment(Control& control);
    Attachment(const Attachment&) = delete;
    Attachment& operator=(const Attachment&) = delete;
    ~Attachment();

private:
    Control* previous_;
};

// Thrown by spend() when the innermost Budget, or one around it, is used up.
struct OutOfBudget {};

// Bounds the work of the calling thread while it lives.
class Budget {
public:
    explicit Budget(std::uint64_t work);
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;
    ~Budget();

    // Whether this budget is used up. If not, an OutOfBudget belongs to an outer one and must be passed on.
    bool exhausted() const;

private:
    std::uint64_t end_;
    std::uint64_t outer_end_;
};

namespace detail {

struct Meter {
    std::uint64_t spent = 0;
    std::uint64_t next_check = 0;
    std::uint64_t end = UINT64_MAX;
    Control* control = nullptr;
    std::size_t allocated = 0;  // since the Control was last told
};
inline thread_local constinit Meter meter;
void check_meter();

}  // namespace detail

// Accounts for work, in units of very roughly ten nanoseconds. May throw OutOfBudget and what poll() throws.
inline void spend(std::uint64_t work) {
    detail::meter.spent += work;
    if (detail::meter.spent >= detail::meter.next_check) [[unlikely]]
        detail::check_meter();
}

// For an operator new. The Control hears of it after each megabyte or so.
inline void foresee_allocation(std::size_t bytes) {
    detail::meter.allocated += bytes;
    if (detail::meter.allocated < (1U << 20U)) [[likely]]
        return;
    detail::meter.allocated = 0;
    if (detail::meter.control != nullptr) detail::meter.control->foresee(bytes);
}

// All the work of the calling thread so far.
inline std::uint64_t spent() { return detail::meter.spent; }

// Runs `job` within a budget; nothing if that was not enough.
template <class Job>
auto within_budget(std::uint64_t work, Job&& job) -> std::optional<decltype(job())> {
    const Budget budget(work);
    try {
        return job();
    } catch (const OutOfBudget&) {
        if (!budget.exhausted()) throw;
        return std::nullopt;
    }
}

}  // namespace topzeta::engine
