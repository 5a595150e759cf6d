// The one budget for a step of stage I. A step can be neither saved halfway nor shared among workers, and the
// polynomials that it makes grow with its work. So what would exceed the budget is left out if it is
// optional, and is otherwise done another way: see Node.
#pragma once

#include "base/control.hpp"

namespace topzeta::engine {

// About a second. No step for the algebras of dimension 6 comes near it.
inline constexpr std::uint64_t step_work = 50'000'000;

// A term of a new polynomial stays with its task, and is written at each save of a job. At this price a step
// adds under a megabyte to a record.
inline constexpr std::uint64_t work_of_a_stored_term = 2500;

// For a step that has no other way. With the 20 seconds between two saves of a job it stays below a minute.
inline constexpr std::uint64_t last_resort_work = 16 * step_work;

// For the optional parts of a step, from its construction on.
class StepAllowance {
public:
    std::uint64_t left() const { return end_ - std::min(end_, spent()); }

private:
    std::uint64_t end_ = spent() + step_work;
};

}  // namespace topzeta::engine
