// Standard output carries the result, and standard error all else.
#pragma once

#include <string>
#include <string_view>

#include "base/control.hpp"

namespace topzeta::engine {

// Throws std::system_error if the text cannot be written in full.
void print_result(std::string_view text);

// Writes the text, made printable(), in place of the progress line.
void print_message(std::string_view text);

// "topzeta: note: text", for example.
void print_remark(std::string_view label, std::string_view text);

// Whether standard error is a terminal on which a line can be redrawn.
bool can_show_progress();
void show_progress(const Progress& progress);
void show_progress_line(const std::string& line);

// "40 s", "12 min", "3 h 20 min".
std::string duration_text(double seconds);

// Ends the process at once, with a message. It may be called in a signal handler, and without memory.
[[noreturn]] void exit_now(const char* message, int status);

}  // namespace topzeta::engine
