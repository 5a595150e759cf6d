// Computations that are kept in a folder, so that they can be resumed and shared. docs/jobs.md is the manual.
//
// All workers are equal: each takes a record that needs work, and any of them may finish the job. The calling
// thread must be attached to `control`. Cancelled and LimitReached leave a folder that can be resumed, and
// InputError means that the folder cannot be used.
#pragma once

#include "jobs/shift.hpp"

namespace topzeta::engine::jobs {

// Makes the folder a job for this problem, unless it is one, and chooses the route.
void prepare(const std::string& path, const Header& header, const Settings& settings, Control& control,
             ThreadPool& pool);

// Works, alone or beside others, until the job has its answer. Throws GaveUp when every route has failed.
Answer work(const std::string& path, const Settings& settings, Control& control, ThreadPool& pool);

// Changes nothing. Damaged files are named through `notify`.
Status status(const std::string& path, const Notify& notify);

}  // namespace topzeta::engine::jobs
