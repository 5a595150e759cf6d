// One reader for each form. read_input() chooses among them.
#pragma once

#include "io/read/input.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {

Input read_ring(Statements& statements);
Input read_toric_datum(Statements& statements);

}  // namespace topzeta::engine
