// What --job adds to the commands that print a zeta function.
#pragma once

#include "api/computation.hpp"
#include "cli/arguments.hpp"

namespace topzeta::engine {

// The limits of a command that works in a job folder. From here on SIGTERM saves the job, as Ctrl-C does.
Limits job_limits_of(const Arguments& arguments);

void prepare_job(Computation& computation, const Question& question, const Arguments& arguments);

// Prepares the folder if need be, and works in it until the answer is there.
Report answer_in_job(Computation& computation, const Question& question, const Arguments& arguments);

}  // namespace topzeta::engine
