#include "base/control.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "base/error.hpp"

namespace topzeta::engine {
namespace {

// Work between two polls: under a millisecond, and long enough to hide the reading of the clock.
constexpr std::uint64_t poll_interval = 1U << 14U;
constexpr double report_seconds = 0.1;
constexpr double memory_check_seconds = 0.02;

std::uint64_t resident_bytes() {
    std::ifstream statm("/proc/self/statm");
    std::uint64_t total = 0;
    std::uint64_t resident = 0;
    if (statm >> total >> resident) return resident * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return static_cast<std::uint64_t>(usage.ru_maxrss);
#else
    return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
#endif
}

}  // namespace

Control::Control(Limits limits) : limits_(std::move(limits)) {}

double Control::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Control::begin_stage(const char* stage) {
    const std::lock_guard lock(mutex_);
    stage_ = stage;
    fraction_ = 0;
    pieces_ = 0;
}

void Control::advance(double fraction) {
    const std::lock_guard lock(mutex_);
    fraction_ += fraction;
}

Control::Stop Control::check(double now) {
    if (limits_.cancelled && limits_.cancelled()) return Stop::cancelled;
    if (limits_.seconds && now >= *limits_.seconds) return Stop::time;
    if (limits_.bytes && now - last_memory_check_ >= memory_check_seconds) {
        last_memory_check_ = now;
        const std::uint64_t used = resident_bytes();
        if (used > *limits_.bytes && cache_epoch_ > 0) return Stop::memory;
        if (used > *limits_.bytes / 4 * 3) ++cache_epoch_;
    }
    if (limits_.progress && now - last_report_ >= report_seconds) {
        last_report_ = now;
        const auto fraction = fraction_ > 0 ? std::optional(std::min(fraction_, 1.0)) : std::nullopt;
        limits_.progress({stage_, pieces_, fraction, now});
    }
    return Stop::none;
}

void Control::poll() {
    if (const std::unique_lock lock(mutex_, std::try_to_lock); lock && stop_ == Stop::none) {
        stop_ = check(seconds());
    }
    switch (stop_.load()) {
        case Stop::none:
            return;
        case Stop::cancelled:
            throw Cancelled();
        case Stop::time:
            throw LimitReached("the time limit was reached");
        case Stop::memory:
            throw LimitReached("the memory limit was reached");
    }
}

Attachment::Attachment(Control& control) : previous_(detail::meter.control) {
    detail::meter.control = &control;
    detail::meter.next_check = 0;
}

Attachment::~Attachment() { detail::meter.control = previous_; }

Budget::Budget(std::uint64_t work)
    : end_(spent() + std::min(work, UINT64_MAX - spent())), outer_end_(detail::meter.end) {
    detail::meter.end = std::min(end_, outer_end_);
    detail::meter.next_check = std::min(detail::meter.next_check, detail::meter.end);
}

Budget::~Budget() { detail::meter.end = outer_end_; }

bool Budget::exhausted() const { return spent() >= end_ && spent() < outer_end_; }

void detail::check_meter() {
    if (meter.control != nullptr) meter.control->poll();
    if (meter.spent >= meter.end) throw OutOfBudget();
    meter.next_check = std::min(meter.spent + poll_interval, meter.end);
}

}  // namespace topzeta::engine
