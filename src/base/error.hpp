// The ways a computation can end without an answer. Each has its own exit status.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace topzeta::engine {

// The input is malformed or makes no sense. Lines and columns count from 1; 0 means "no one place".
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause, std::size_t line = 0, std::size_t column = 0)
        : std::runtime_error(cause), line_(line), column_(column) {}

    std::size_t line() const { return line_; }
    std::size_t column() const { return column_; }

private:
    std::size_t line_;
    std::size_t column_;
};

// The input is valid, but the method cannot finish it.
class GaveUp : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The user's time or memory limit was reached.
class LimitReached : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("interrupted") {}
};

// A fault of the program.
class InternalError : public std::logic_error {
    using std::logic_error::logic_error;
};

// Checks an invariant in every build: stopping is better than a wrong answer.
inline void ensure(bool holds, const char* invariant) {
    if (!holds) [[unlikely]]
        throw InternalError(invariant);
}

}  // namespace topzeta::engine
