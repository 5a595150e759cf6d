#include "cli/arguments.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/suggestion.hpp"
#include "io/read/scope.hpp"

namespace topzeta::engine {
namespace {

const Option* find_option(std::string_view name) {
    const auto found = std::ranges::find(all_options(), name, &Option::name);
    return found == all_options().end() ? nullptr : &*found;
}

// As did_you_mean(), but a word that begins a name is near to it, however short.
template <class Row>
std::string hint_from(const std::string& word, std::span<const Row> table,
                      std::vector<std::string> names = {}) {
    for (const Row& row : table) names.emplace_back(row.name);
    const auto longer =
        std::ranges::find_if(names, [&](const std::string& name) { return name.starts_with(word); });
    const std::string hint = did_you_mean(word.size() > 2 && longer != names.end() ? *longer : word, names);
    return hint.empty() ? "; see 'topzeta --help'" : hint;
}

const Command& find_command(const std::string& name) {
    const auto found = std::ranges::find(all_commands(), name, &Command::name);
    if (found != all_commands().end()) return *found;
    throw InputError("unknown command " + in_quotes(name) + hint_from(name, all_commands()));
}

// The positive number at the start of the text, which loses it.
std::optional<double> take_positive_number(std::string& text) {
    const std::string digits = text.substr(0, text.find_first_not_of("0123456789.eE+-"));
    char* end = nullptr;
    const double number = std::strtod(digits.c_str(), &end);
    text.erase(0, end - digits.c_str());
    return number > 0 && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

// A polynomial such as -x^2 + y may begin with a minus sign, too.
bool is_option(std::string_view word) {
    return word.starts_with("--") ||
           (word.size() > 1 && word[0] == '-' && word.find_first_of("^*+( ") == std::string_view::npos);
}

}  // namespace

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        if (end > 0) parts.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

Arguments::Arguments(const std::vector<std::string>& words) {
    std::vector<std::pair<std::string, std::optional<std::string>>> given;
    bool options_ended = false;
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (options_ended || !is_option(*word)) {
            operands_.push_back(*word);
        } else if (*word == "--") {
            options_ended = true;
        } else if (*word == "--help" || *word == "-h") {
            wants_help_ = true;
        } else if (*word == "--version") {
            wants_version_ = true;
        } else if (const std::size_t sign = word->find('='); sign != std::string::npos) {
            given.emplace_back(word->substr(0, sign), word->substr(sign + 1));
        } else {
            auto& [name, text] = given.emplace_back(*word, std::nullopt);
            const Option* option = find_option(name);
            if (option != nullptr && !option->value.empty() && word + 1 != words.end() &&
                !word[1].starts_with("--"))
                text = *++word;
        }
    }
    if (!operands_.empty() && operands_[0] == "help") {
        wants_help_ = true;
        operands_.erase(operands_.begin());
    }
    if (!operands_.empty()) {
        command_ = &find_command(operands_[0]);
        operands_.erase(operands_.begin());
    }
    if (wants_help_ || wants_version_) return;
    for (const auto& [name, text] : given) set_option(name, text);
    if (command_ == nullptr)
        throw InputError("no command is given; try 'topzeta subalgebras Fil4', or see 'topzeta --help'");
    check_operands();
}

void Arguments::set_option(const std::string& name, const std::optional<std::string>& given) {
    const Option* option = find_option(name);
    if (option == nullptr)
        throw InputError("unknown option " + in_quotes(name) +
                         hint_from(name, all_options(), {"--help", "--version"}));
    if (command_ != nullptr && !command_->takes(*option)) {
        std::vector<std::string> takers;
        for (const Command& other : all_commands()) {
            if (other.takes(*option)) takers.emplace_back(other.name);
        }
        throw InputError(name + " does not go with " + in_quotes(command_->name) + ", only with " +
                         joined(takers));
    }
    if (option->value.empty() && given) throw InputError(name + " takes no value");
    if (!option->value.empty() && given.value_or("").empty())
        throw InputError(name + " needs a value: " + name + ' ' + std::string(option->value));
    const std::string& text = options_.emplace(name, given.value_or("")).first->second;
    if (text != given.value_or("")) throw InputError(name + " is given twice, with different values");
    const std::vector<std::string> choices = split(option->value, '|');
    if (choices.size() > 1 && std::ranges::count(choices, text) == 0)
        refuse_value(name, joined(choices, " or "));
}

void Arguments::check_operands() const {
    const std::vector<std::string> expected = split(command_->operands, ' ');
    const std::string usage =
        "usage: topzeta " + std::string(command_->name) + ' ' + joined(expected, " ") + " [options]";
    if (operands_.size() < expected.size() && !expected[operands_.size()].starts_with('['))
        throw InputError(expected[operands_.size()] + " is missing; " + usage);
    if (operands_.size() > expected.size() && !command_->operands.ends_with("...")) {
        throw InputError("unexpected argument " + in_quotes(operands_[expected.size()]) +
                         " (an input with spaces needs quotes); " + usage);
    }
}

std::optional<std::string> Arguments::value(std::string_view option) const {
    const auto found = options_.find(option);
    return found == options_.end() ? std::nullopt : std::optional(found->second);
}

void Arguments::refuse_value(std::string_view option, const std::string& expected) const {
    throw InputError(std::string(option) + " takes " + expected + ", not " +
                     in_quotes(value(option).value_or("")));
}

std::optional<unsigned> Arguments::integer(std::string_view option, unsigned least, unsigned most) const {
    const auto text = value(option);
    if (!text) return std::nullopt;
    unsigned number = 0;
    const char* const end = text->data() + text->size();
    const auto [stop, error] = std::from_chars(text->data(), end, number);
    if (error != std::errc() || stop != end || number < least || number > most)
        refuse_value(option, "an integer from " + std::to_string(least) + " to " + std::to_string(most));
    return number;
}

std::optional<double> Arguments::seconds(std::string_view option) const {
    auto text = value(option);
    if (!text) return std::nullopt;
    const auto number = take_positive_number(*text);
    if (!number || !(text->empty() || *text == "s")) refuse_value(option, "a positive number of seconds");
    return number;
}

std::optional<std::uint64_t> Arguments::bytes(std::string_view option) const {
    auto text = value(option);
    if (!text) return std::nullopt;
    const auto number = take_positive_number(*text);
    const std::string unit = lower_case(*text);
    for (double scale = 1; const std::string prefix : {"", "k", "m", "g", "t"}) {
        if (number && (unit == prefix || unit == prefix + 'b' || (scale > 1 && unit == prefix + "ib")))
            return static_cast<std::uint64_t>(std::clamp(*number * scale, 1.0, 0x1p63));
        scale *= 1024;
    }
    refuse_value(option, "a size such as 500M or 2G");
}

}  // namespace topzeta::engine
