// The command `points`: the number of common zeros of polynomials over F_q.
#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/signals.hpp"
#include "cli/source.hpp"
#include "io/read/polynomials.hpp"
#include "io/report/documents.hpp"

namespace topzeta::engine {
namespace {

std::string points_result(const Arguments& arguments) {
    const Limits limits = limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, 1);
    const Input input =
        read_source(load_source(arguments.operands()[0], computation.control()), read_polynomials);
    for (const std::string& note : input.notes) print_note(arguments, note);
    const Report report = computation.count_points(input);
    std::string result = formula_result(report, arguments);
    return arguments.value("--format") == "json" ? points_json(report).text() + '\n' : result;
}

}  // namespace

void run_points(const Arguments& arguments) { print_result(points_result(arguments)); }

}  // namespace topzeta::engine
