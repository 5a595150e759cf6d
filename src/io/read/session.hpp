// Text copied from a terminal in which GAP, Magma or Sage was running.
#pragma once

#include <string>

namespace topzeta::engine {

// Overwrites with spaces what is no part of the definition, so that lines and columns stay right: the prompts
// and the answers; or, if GAP was only asked to print a table or a presentation, all but the last answer.
void blank_session(std::u32string& text);

}  // namespace topzeta::engine
