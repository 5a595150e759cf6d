// Layout that a grammar would read in one way and a person perhaps in another. In a list of polynomials
// nearly every reading is well formed, so no later error would reveal the wrong one.
#pragma once

#include "io/read/token.hpp"

namespace topzeta::engine {

// For tokens without markup. Throws InputError, with both readings.
void refuse_unclear_layout(const Tokens& tokens);

}  // namespace topzeta::engine
