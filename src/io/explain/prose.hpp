// Finds the mathematics in a sentence, so that the page can typeset it.
#pragma once

#include <string>
#include <string_view>

namespace topzeta::engine {

// Escaped, with each formula in an element `code`.
std::string prose_html(std::string_view prose);

}  // namespace topzeta::engine
