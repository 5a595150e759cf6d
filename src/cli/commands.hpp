// The commands and options of the program, as tables. Parsing, --help, the manual page and shell completion
// all follow from them.
#pragma once

#include <span>
#include <string_view>

namespace topzeta::engine {

class Arguments;

struct Option {
    std::string_view name;   // "--method"
    std::string_view value;  // "N", or the choices "auto|paper"; empty for a switch
    std::string_view help;
};

struct Command {
    std::string_view name;
    std::string_view operands;  // "COMMAND INPUT"; an optional one is in brackets
    std::string_view summary;
    std::string_view details;
    std::string_view examples;  // lines, without the name of the program

    // The words are separated by spaces: first the options shared with other commands, then its own.
    std::string_view shared_options;
    std::string_view own_options;

    void (*run)(const Arguments&);  // reports every failure by an exception
    bool has_latex = true;

    bool takes(const Option& option) const;
};

std::span<const Option> all_options();
std::span<const Command> all_commands();

// Each is in a file of its own, but for the two that work on job folders.
void run_zeta(const Arguments& arguments);
void run_count(const Arguments& arguments);
void run_points(const Arguments& arguments);
void run_explain(const Arguments& arguments);
void run_show(const Arguments& arguments);
void run_catalog(const Arguments& arguments);
void run_work(const Arguments& arguments);
void run_status(const Arguments& arguments);
void run_batch(const Arguments& arguments);

}  // namespace topzeta::engine
