// What the options mean, for all commands that compute.
#pragma once

#include "api/computation.hpp"
#include "api/question.hpp"
#include "cli/arguments.hpp"

namespace topzeta::engine {

// From the name of a command that gives a zeta function, and --left or --right.
const Topic& topic_of(std::string_view command, const Arguments& arguments);

// With Ctrl-C, and the progress line where it is wanted.
Limits limits_of(const Arguments& arguments);
unsigned threads_of(const Arguments& arguments);
RouteOptions route_options_of(const Arguments& arguments);

std::optional<Integer> prime_of(const Arguments& arguments);

// --up-to, and the --prime that it needs.
struct Indices {
    Integer prime;
    unsigned up_to = 0;
};
std::optional<Indices> indices_of(const Arguments& arguments);

// With --prime and without --up-to, it asks for the factor at that prime.
Question question_of(Input input, const Topic& topic, const Arguments& arguments);

// Reads the operand INPUT, poses the question, and prints its notes.
Question read_question(const std::string& operand, const Topic& topic, const Arguments& arguments,
                       Control& control);

// Unless --quiet is given.
void print_note(const Arguments& arguments, std::string_view text);

// The line for standard output, in the format asked for.
std::string formatted(const Report& report, const Arguments& arguments);
std::string formatted(const Question& question, const Counts& counts, const Arguments& arguments);

// The lines of --stats that depend on the machine.
std::string resources_text(Computation& computation);

}  // namespace topzeta::engine
