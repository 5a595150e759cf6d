#include "cli/settings.hpp"

#include <cstdio>

#include "algebra/count/count.hpp"
#include "api/question.hpp"
#include "base/suggestion.hpp"
#include "cli/console.hpp"
#include "cli/signals.hpp"
#include "cli/source.hpp"
#include "io/read/scope.hpp"
#include "io/report/documents.hpp"

namespace topzeta::engine {

const Topic& topic_of(std::string_view command, const Arguments& arguments) {
    std::vector<std::string> known;
    for (const Command& other : all_commands()) {
        if (other.run == run_zeta) known.emplace_back(other.name);
    }
    if (std::ranges::count(known, command) == 0) {
        throw InputError("COMMAND is one of " + joined(known) + ", not " + in_quotes(command) +
                         did_you_mean(command, known));
    }
    const bool left = arguments.has("--left");
    const bool right = arguments.has("--right");
    const bool origin = arguments.has("--origin");
    if (origin && command != "igusa") throw InputError("--origin goes only with igusa");
    if (!left && !right) return topic_named(origin ? "igusa-origin" : command);
    if (command != "ideals") throw InputError("--left and --right go only with ideals");
    if (left && right)
        throw InputError("--left and --right exclude each other; for two-sided ideals give neither");
    return topic_named(left ? "left-ideals" : "right-ideals");
}

Limits limits_of(const Arguments& arguments) {
    Limits limits{arguments.seconds("--time-limit"), arguments.bytes("--memory-limit"), was_interrupted, {}};
    if (!arguments.has("--quiet") && can_show_progress()) limits.progress = show_progress;
    return limits;
}

unsigned threads_of(const Arguments& arguments) {
    return arguments.integer("--threads", 1, max_threads).value_or(0);
}

RouteOptions route_options_of(const Arguments& arguments) {
    RouteOptions options;
    if (arguments.value("--method") == "paper") options.method = Method::paper;
    options.keep_basis = arguments.has("--keep-basis");
    return options;
}

std::optional<Integer> prime_of(const Arguments& arguments) {
    const auto digits = arguments.value("--prime");
    if (!digits) return std::nullopt;
    auto prime = Integer::parse(*digits);
    if (!prime) arguments.refuse_value("--prime", "a prime number");
    return prime;
}

std::optional<Indices> indices_of(const Arguments& arguments) {
    const auto up_to = arguments.integer("--up-to", 0, largest_counted_exponent);
    const std::optional<Integer> prime = prime_of(arguments);
    if (!up_to) return std::nullopt;
    if (!prime) throw InputError("--up-to needs --prime, as in --prime 3 --up-to 4");
    return Indices{*prime, *up_to};
}

Question question_of(Input input, const Topic& topic, const Arguments& arguments) {
    Question question = pose(std::move(input), topic, arguments.has("--local"));
    const std::optional<Integer> prime = prime_of(arguments);
    if (!prime || arguments.has("--up-to")) return question;
    if (!question.problem.local) throw InputError("--prime needs --local");
    return at_prime(std::move(question), *prime);
}

Question read_question(const std::string& operand, const Topic& topic, const Arguments& arguments,
                       Control& control) {
    Question question = question_of(read_source(load_source(operand, control), topic.read), topic, arguments);
    for (const std::string& note : question.notes) print_note(arguments, note);
    return question;
}

void print_note(const Arguments& arguments, std::string_view text) {
    if (!arguments.has("--quiet")) print_remark("note", text);
}

std::string formatted(const Report& report, const Arguments& arguments) {
    const auto format = arguments.value("--format");
    return (format == "json"    ? report_json(report).text()
            : format == "latex" ? report.latex()
                                : report.text()) +
           '\n';
}

std::string formatted(const Question& question, const Counts& counts, const Arguments& arguments) {
    const auto format = arguments.value("--format");
    if (format == "json") return counts_json(question, counts).text() + '\n';
    return (format == "latex" ? counts.latex() : counts.text()) + '\n';
}

std::string resources_text(Computation& computation) {
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), "threads: %u\nseconds: %.3f\n", computation.pool().size(),
                  computation.control().seconds());
    return text.data();
}

}  // namespace topzeta::engine
