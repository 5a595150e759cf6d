// A polynomial, or a map: several of them. docs/igusa.md describes the text.
#pragma once

#include "io/read/input.hpp"

namespace topzeta::engine {

// The value is a PolynomialMatrix with one row. Throws InputError with the cause, the mend and the place.
Input read_polynomials(std::string_view bytes, Purpose purpose = Purpose::unknown);

}  // namespace topzeta::engine
