// The commands that print a zeta function, or the numbers that it gives at one prime.
#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/job_commands.hpp"
#include "cli/signals.hpp"

namespace topzeta::engine {
namespace {

std::string counts_result(const Report& report, const Indices& indices, const Arguments& arguments) {
    const Counts counts = expand(report, indices.prime, indices.up_to);
    if (!counts.proved) {
        print_remark("warning", "these numbers are not proved: the formula is valid for almost all p, and " +
                                    indices.prime.to_string() +
                                    " may be an exception; compare 'topzeta count'");
    }
    if (!report.enumerated.empty()) {
        print_remark(
            "warning",
            "these numbers are enumerated, so they do not check 'topzeta count': the formula excludes " +
                indices.prime.to_string() + ", and the factor there was not found quickly");
    }
    return formatted(report.question, counts, arguments);
}

std::string zeta_result(const Arguments& arguments) {
    const Topic& topic = topic_of(arguments.command()->name, arguments);
    const std::optional<Indices> indices = indices_of(arguments);
    if (arguments.has("--prepare") && !arguments.has("--job")) throw InputError("--prepare needs --job DIR");
    const Limits limits = arguments.has("--job") ? job_limits_of(arguments) : limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, threads_of(arguments));

    const Question question = read_question(arguments.operands()[0], topic, arguments, computation.control());
    if (indices && !question.problem.local)
        throw InputError("--prime and --up-to need --local; or use 'topzeta count', which enumerates");
    if (indices) check_prime(question, indices->prime, indices->up_to);
    if (arguments.has("--prepare")) {
        prepare_job(computation, question, arguments);
        return "";
    }
    const Report report = checked_answer(computation, question, arguments);
    std::string result =
        indices ? counts_result(report, *indices, arguments) : formula_result(report, arguments);
    if (arguments.has("--stats")) print_statistics(report, computation);
    return result;
}

}  // namespace

// The watchdog has ended before the first byte is written, so that no limit cuts a result short.
void run_zeta(const Arguments& arguments) { print_result(zeta_result(arguments)); }

}  // namespace topzeta::engine
