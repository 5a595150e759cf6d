// The command line, checked against the tables of commands.hpp. Bad usage is an InputError.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands.hpp"

namespace topzeta::engine {

// The nonempty parts of the text.
std::vector<std::string> split(std::string_view text, char separator);

class Arguments {
public:
    explicit Arguments(const std::vector<std::string>& words);  // without the name of the program

    bool wants_help() const { return wants_help_; }
    bool wants_version() const { return wants_version_; }
    const Command* command() const { return command_; }  // null only if one of those two is wanted
    const std::vector<std::string>& operands() const { return operands_; }

    bool has(std::string_view option) const { return options_.contains(option); }
    std::optional<std::string> value(std::string_view option) const;
    std::optional<unsigned> integer(std::string_view option, unsigned least, unsigned most) const;
    std::optional<double> seconds(std::string_view option) const;
    std::optional<std::uint64_t> bytes(std::string_view option) const;

    // Throws: "--threads takes `expected`, not 'x'".
    [[noreturn]] void refuse_value(std::string_view option, const std::string& expected) const;

private:
    void set_option(const std::string& name, const std::optional<std::string>& given);
    void check_operands() const;

    bool wants_help_ = false;
    bool wants_version_ = false;
    const Command* command_ = nullptr;
    std::vector<std::string> operands_;
    std::map<std::string, std::string, std::less<>> options_;
};

}  // namespace topzeta::engine
