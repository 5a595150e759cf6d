// The text of --help.
#pragma once

#include <string>

#include "cli/commands.hpp"

namespace topzeta::engine {

std::string general_help();
std::string command_help(const Command& command);

}  // namespace topzeta::engine
