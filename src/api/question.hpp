// From an input and a kind of subobject to a problem for the engine.
#pragma once

#include "io/read/input.hpp"
#include "io/report/report.hpp"

namespace topzeta::engine {

// Throws InputError if the input has no subobjects of that kind. A group stands for its Lie ring, and a
// nilpotent Lie ring for its group; the question notes it, with the primes at which the two may differ.
Question pose(Input input, Kind kind, bool local);

}  // namespace topzeta::engine
