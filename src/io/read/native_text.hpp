// The inverse of read_input() for algebras.
#pragma once

#include "algebra/algebra.hpp"

namespace topzeta::engine {

// The algebra in the native format, one statement a line. If its names would not read back, e1, e2, ..
// take their place.
std::string native_text(const Algebra& algebra);

}  // namespace topzeta::engine
