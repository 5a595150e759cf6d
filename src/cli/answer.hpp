// What the commands that compute a zeta function have in common.
#pragma once

#include "cli/settings.hpp"

namespace topzeta::engine {

// With --double-check if that is given. If the method gives up, the message says what to try.
Report checked_answer(Computation& computation, const Question& question, const Arguments& arguments);

// The line for standard output. What the reader must know beside it goes to standard error.
std::string formula_result(const Report& report, const Arguments& arguments);

void print_statistics(const Report& report, Computation& computation);

}  // namespace topzeta::engine
