// Exceptions as values, for the borders that they must not cross.
#pragma once

#include <string>

namespace topzeta::engine {

// The exit statuses of the program, and the statuses of the C interface.
enum class Status {
    answered = 0,
    internal_error = 1,
    bad_input = 2,
    gave_up = 3,
    limit_reached = 4,
    interrupted = 130
};

struct Failure {
    Status status = Status::internal_error;
    std::string cause;
    std::size_t line = 0;  // as in InputError
    std::size_t column = 0;

    std::string message() const;  // "line 2, column 7: cause"
};

// The exception that is being handled.
Failure current_failure();

}  // namespace topzeta::engine
