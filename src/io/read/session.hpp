// Text copied from a terminal in which GAP, Magma, Maple or Sage was running.
#pragma once

#include <string>

namespace topzeta::engine {

struct Session {
    bool is_session = false;
    bool is_sage = false;
    std::size_t hirsch_length = 0;  // of the group whose presentation GAP has printed, if it has told
};

// Overwrites with spaces what is no part of the definition, so that lines and columns stay right: the banner,
// the prompts and the answers; or, if GAP was only asked to print a table or a presentation, all but the last
// answer. Refuses a session in which a command has failed.
Session blank_session(std::u32string& text);

}  // namespace topzeta::engine
