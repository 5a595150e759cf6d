// The invariants of an answer and the outcome of its double check, in words and as JSON.
#pragma once

#include "io/report/json.hpp"
#include "io/report/report.hpp"

namespace topzeta::engine {

// Names and values. A local function has only the properties of its kind, and one in several variables none.
std::vector<std::pair<std::string, std::string>> invariant_lines(const Report& report);

// Null where there are none.
Json invariants_json(const Report& report);

// For a report with checks.
Json double_check_json(const Report& report);

}  // namespace topzeta::engine
