// The style sheet and the script of the page that html.hpp writes.
#pragma once

#include <string_view>

namespace topzeta::engine {

std::string_view page_style();
std::string_view page_script();

}  // namespace topzeta::engine
