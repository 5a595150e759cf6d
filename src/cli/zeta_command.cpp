// The commands that print a zeta function, or the numbers that it gives at one prime.
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/signals.hpp"
#include "io/report/wording.hpp"

namespace topzeta::engine {
namespace {

std::string what_to_try(const Question& question, const RouteOptions& options) {
    std::string advice = "What to try:\n";
    if (options.method == Method::paper) advice += "  - drop --method paper: elimination resolves far more\n";
    if (question.problem.local)
        advice += "  - drop --local: the topological zeta function needs fewer pieces\n";
    if (question.kind == Kind::toric)
        return advice + "  - list the variables in another order, or change them\n";
    advice += options.keep_basis
                  ? "  - drop --keep-basis: success depends on the basis\n"
                  : "  - write the input on a basis with few nonzero constants, and add --keep-basis\n";
    return advice + "  - 'topzeta count' gives the first numbers of subobjects at one prime\n";
}

Report answer_or_advise(Computation& computation, const Question& question, const RouteOptions& options) {
    try {
        return computation.answer(question, options);
    } catch (const GaveUp& failure) {
        const std::string cause = failure.what();
        throw GaveUp(cause + (cause.ends_with('\n') ? "" : "\n") + what_to_try(question, options));
    }
}

std::string formula_result(const Report& report, const Arguments& arguments) {
    std::string result = formatted(report, arguments);
    if (report.question.problem.local) print_note(arguments, validity_text(report.bad_primes));
    // Even --quiet keeps these, as the formula means nothing without them.
    for (const NamedCount& count : named_counts(report))
        print_remark("not uniform", count.name + " is " + count.meaning);
    return result;
}

std::string counts_result(const Report& report, const Indices& indices, const Arguments& arguments) {
    const Counts counts = expand(report, indices.prime, indices.up_to);
    if (!counts.proved) {
        print_remark("warning", "these numbers are not proved: the formula is valid for almost all p, and " +
                                    indices.prime.to_string() +
                                    " may be an exception; compare 'topzeta count'");
    }
    return formatted(report.question, counts, arguments);
}

std::string zeta_result(const Arguments& arguments) {
    const Kind kind = kind_of(arguments.command()->name, arguments);
    const std::optional<Indices> indices = indices_of(arguments);
    if (indices && !arguments.has("--local"))
        throw InputError("--prime and --up-to need --local; or use 'topzeta count', which enumerates");
    const Limits limits = limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, threads_of(arguments));

    const Question question = read_question(arguments.operands()[0], kind, arguments, computation.control());
    if (indices) check_prime(question, indices->prime, indices->up_to);
    const Report report = answer_or_advise(computation, question, route_options_of(arguments));
    std::string result =
        indices ? counts_result(report, *indices, arguments) : formula_result(report, arguments);
    if (arguments.has("--stats")) print_message(statistics_text(report) + resources_text(computation));
    return result;
}

}  // namespace

// The watchdog has ended before the first byte is written, so that no limit cuts a result short.
void run_zeta(const Arguments& arguments) { print_result(zeta_result(arguments)); }

}  // namespace topzeta::engine
