// Computing an answer again by an independent route (compare section 9.3).
//
// The best witness is the other method, which starts from another integral and shares only stage II. Where it
// is not affordable, the same method runs on another basis or start with its variables in another order, so
// that it meets other cones. A local function must also pass local_checks.hpp. Every choice here depends on
// counted work alone.
#pragma once

#include "zeta/audit/check.hpp"
#include "zeta/search/driver.hpp"

namespace topzeta::engine {

// Some seconds, which are lost if it does not suffice. It lets the paper's method finish Fil4.
inline constexpr std::uint64_t affordable_work = 150'000'000;

// Every route that was tried, in order. `work` is what the paper's method may spend.
std::vector<Check> double_check(const Problem& problem, const Answer& answer, Control& control,
                                ThreadPool& pool, std::uint64_t work = affordable_work);

// Disagrees if one check does, and is undecided if all are.
Check::Outcome overall_outcome(const std::vector<Check>& checks);

// "the paper's method agrees"
std::string to_string(const Check& check);

}  // namespace topzeta::engine
