#include "cli/help.hpp"

#include <algorithm>

#include "cli/arguments.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t help_column = 28;

constexpr const char* input_help =
    "\nINPUT is a file, - for standard input, a name from 'topzeta catalog', or the text itself:\n"
    "relations such as 'rank 3; [e1,e2] = e3', LaTeX, Salamon's notation, or code for GAP, Magma or Sage.\n";

std::string help_row(std::string_view name, std::string_view operands, std::string_view meaning) {
    std::string row = "  " + std::string(name) + ' ' + std::string(operands);
    row.resize(std::max(help_column, row.size() + 2), ' ');
    return row.append(meaning) + '\n';
}

std::string options_help(const Command* command) {
    std::string text = "\nOptions:\n";
    for (const Option& option : all_options()) {
        if (command != nullptr && !command->takes(option)) continue;
        const bool lacks_latex = command != nullptr && !command->has_latex && option.name == "--format";
        text += help_row(option.name, lacks_latex ? "text|json" : option.value, option.help);
    }
    text += help_row("--help", "", command == nullptr ? "this text; after a command, its help" : "this text");
    return command == nullptr ? text + help_row("--version", "", "the version") : text;
}

}  // namespace

std::string general_help() {
    std::string text =
        "Usage: topzeta COMMAND INPUT [options]\n\n"
        "Computes topological and local zeta functions of groups, algebras and modules, exactly.\n\n"
        "Commands:\n";
    for (const Command& command : all_commands())
        text += help_row(command.name, command.operands, command.summary);
    text += input_help + options_help(nullptr) + "\nExamples:\n";
    for (const Command& command : all_commands())
        text += "  topzeta " + split(command.examples, '\n').at(0) + '\n';
    return text + "\nExit status:\n" + help_row("0", "", "answered") +
           help_row("1", "", "an internal error, or a check or a write that failed") +
           help_row("2", "", "bad input or usage") + help_row("3", "", "the method gave up") +
           help_row("4", "", "a time or memory limit was reached") + help_row("130", "", "interrupted");
}

std::string command_help(const Command& command) {
    std::string text = "Usage: topzeta " + std::string(command.name) + ' ' + std::string(command.operands) +
                       " [options]\n\n" + std::string(command.details) + '\n';
    if (command.operands.find("INPUT") != std::string_view::npos) text += input_help;
    text += options_help(&command) + "\nExamples:\n";
    for (const std::string& example : split(command.examples, '\n')) text += "  topzeta " + example + '\n';
    return text;
}

}  // namespace topzeta::engine
