// The values of the entries: one matrix of linear forms, or constant matrices that span a module.
#pragma once

#include "io/read/forms/layout.hpp"
#include "io/read/forms/preamble.hpp"

namespace topzeta::engine::forms {

Reading read_entries(const Grids& grids, const Preamble& preamble, const Lines& lines);

// Whether the name can only be a variable, even if it is not declared: x, x12, x_a or alpha, but not ab.
bool is_evident_variable(std::string_view name);

}  // namespace topzeta::engine::forms
