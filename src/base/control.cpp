#include "base/control.hpp"

#include <algorithm>
#include <exception>

#include "base/error.hpp"
#include "base/memory.hpp"

namespace topzeta::engine {
namespace {

// Work between two polls: under a millisecond, and long enough to hide the reading of the clock.
constexpr std::uint64_t poll_interval = 1U << 14U;
constexpr double report_seconds = 0.1;
constexpr double memory_check_seconds = 0.005;

// A smaller allocation may be made where nothing may be thrown. The next poll stops that computation.
constexpr std::size_t least_refused_bytes = 1U << 16U;

// It is thrown by operator new.
struct RefusedAllocation : LimitReached, std::bad_alloc {
    RefusedAllocation() : LimitReached("the memory limit was reached") {}
};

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

// Caches that have not yet been asked to empty themselves may take the process a little beyond the limit.
bool Control::has_room_for(std::uint64_t bytes) {
    const std::uint64_t limit = limits_.bytes.value();
    const std::uint64_t used = resident_bytes() + bytes;
    const bool has_room = used <= limit + (cache_epoch_ > 0 ? 0 : limit / 8);
    if (used > limit / 4 * 3) ++cache_epoch_;
    return has_room;
}

void Control::foresee(std::size_t bytes) {
    if (!limits_.bytes || has_room_for(bytes)) return;
    Stop none = Stop::none;
    stop_.compare_exchange_strong(none, Stop::memory);
    detail::meter.next_check = 0;
    if (bytes >= least_refused_bytes && std::uncaught_exceptions() == 0) throw RefusedAllocation();
}

Control::Stop Control::check(double now) {
    if (limits_.cancelled && limits_.cancelled()) return Stop::cancelled;
    if (limits_.seconds && now >= *limits_.seconds) return Stop::time;
    if (limits_.bytes && now - last_memory_check_ >= memory_check_seconds) {
        last_memory_check_ = now;
        if (!has_room_for(0)) return Stop::memory;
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
        if (const Stop reason = check(seconds()); reason != Stop::none) stop_ = reason;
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
