// The operand INPUT: a file, standard input, a catalogue name or the text itself.
#pragma once

#include "base/control.hpp"
#include "io/read/input.hpp"

namespace topzeta::engine {

struct Source {
    std::string file;  // for messages; empty if the operand is the text
    std::string text;
};

// A file of that name comes first. Waiting for input obeys the limits of `control`.
Source load_source(const std::string& operand, Control& control);

// As the reader, but the cause of an InputError has the file, the place and the line with a caret.
Input read_source(const Source& source, TextReader read = read_input);

}  // namespace topzeta::engine
