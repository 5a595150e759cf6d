#include "cli/signals.hpp"

#include <gmp.h>
#include <sys/time.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>

#include "api/failure.hpp"
#include "cli/console.hpp"

namespace topzeta::engine {
namespace {

// The time for an orderly stop. With it, the program still ends within a second.
constexpr double short_grace_seconds = 0.6;

// The time for saving a job on a slow disk. Slurm follows SIGTERM with SIGKILL after 30 seconds.
constexpr double saving_grace_seconds = 25;

// Three years, which every timer can hold.
constexpr double longest_timer_seconds = 1e8;

constinit std::atomic<bool> interrupted = false;
constinit std::atomic<double> grace_seconds = short_grace_seconds;

// Zero stops the timer.
void set_timer(double seconds) {
    itimerval timer{};
    timer.it_value.tv_sec = static_cast<time_t>(seconds);
    timer.it_value.tv_usec =
        static_cast<suseconds_t>((seconds - static_cast<double>(timer.it_value.tv_sec)) * 1e6);
    setitimer(ITIMER_REAL, &timer, nullptr);
}

void on_interrupt(int /*signal*/) {
    if (!interrupted.exchange(true)) set_timer(grace_seconds);
}

void on_timer(int /*signal*/) {
    if (interrupted) exit_now("topzeta: stopped: interrupted\n", static_cast<int>(Status::interrupted));
    exit_now("topzeta: stopped: the time limit was reached\n", static_cast<int>(Status::limit_reached));
}

void handle(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
}

// GMP cannot pass on an exception, and would abort.
void* allocated(void* block) {
    if (block == nullptr)
        exit_now("topzeta: stopped: out of memory\n", static_cast<int>(Status::limit_reached));
    return block;
}

}  // namespace

void install_handlers() {
    handle(SIGINT, on_interrupt);
    handle(SIGALRM, on_timer);
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
    mp_set_memory_functions(
        [](std::size_t size) { return allocated(std::malloc(size)); },
        [](void* block, std::size_t, std::size_t size) { return allocated(std::realloc(block, size)); },
        nullptr);
}

// Under nohup, SIGHUP stays ignored.
void treat_termination_as_interrupt() {
    handle(SIGTERM, on_interrupt);
    struct sigaction before {};
    if (sigaction(SIGHUP, nullptr, &before) == 0 && before.sa_handler != SIG_IGN)
        handle(SIGHUP, on_interrupt);
}

void leave_time_to_save() {
    grace_seconds = saving_grace_seconds;
    treat_termination_as_interrupt();
}

bool was_interrupted() { return interrupted; }

Watchdog::Watchdog(std::optional<double> seconds) {
    if (seconds && !interrupted) set_timer(std::min(*seconds, longest_timer_seconds) + grace_seconds);
}

Watchdog::~Watchdog() {
    if (!interrupted) set_timer(0);
}

}  // namespace topzeta::engine
