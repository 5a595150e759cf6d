// Stopping the program. The engine stops by itself when it next polls its Control; a timer ends the process
// if that takes too long, as it may in one huge multiplication or a blocked system call.
#pragma once

#include <optional>

namespace topzeta::engine {

// Catches Ctrl-C, makes a closed pipe a failed write, and makes GMP exit with status 4 when memory runs out.
void install_handlers();

// SIGTERM and SIGHUP then act as Ctrl-C does.
void treat_termination_as_interrupt();

// The same, and the timer waits long enough for a job to be saved.
void leave_time_to_save();

bool was_interrupted();

// While it lives, the process ends with status 4 shortly after the given time.
class Watchdog {
public:
    explicit Watchdog(std::optional<double> seconds);
    Watchdog(const Watchdog&) = delete;
    Watchdog& operator=(const Watchdog&) = delete;
    ~Watchdog();
};

}  // namespace topzeta::engine
