// The inverse of read_input().
#pragma once

#include "io/read/input.hpp"

namespace topzeta::engine {

// The algebra in the native format, one statement a line. If its names would not read back, e1, e2, ..
// take their place.
std::string native_text(const Algebra& algebra);
std::string native_text(const ToricIntegral& integral);

// The names that native_text() uses.
std::vector<std::string> readable_names(const Algebra& algebra);

// "e3 - 1/2*e5", "(a + 1)*x", "0"
std::string combination_text(std::span<const Number> coefficients, std::span<const std::string> names);

}  // namespace topzeta::engine
