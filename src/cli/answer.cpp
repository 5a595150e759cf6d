#include "cli/answer.hpp"

#include "cli/console.hpp"
#include "cli/job_commands.hpp"
#include "io/report/findings.hpp"
#include "io/report/wording.hpp"
#include "zeta/audit/double_check.hpp"

namespace topzeta::engine {
namespace {

std::string what_to_try(const Question& question, const RouteOptions& options) {
    std::string advice = "What to try:\n";
    if (options.method == Method::paper) advice += "  - drop --method paper: elimination resolves far more\n";
    if (question.problem.local && question.problem.prime.is_zero() &&
        question.problem.kind->traits().has_topological_function)
        advice += "  - drop --local: the topological zeta function needs fewer pieces\n";
    if (!std::holds_alternative<Algebra>(question.problem.subject))
        return advice + "  - list the variables in another order, or change them\n";
    advice += options.keep_basis
                  ? "  - drop --keep-basis: success depends on the basis\n"
                  : "  - write the input on a basis with few nonzero constants, and add --keep-basis\n";
    return advice + "  - 'topzeta count' gives the first coefficients at one prime\n";
}

Report answer_or_advise(Computation& computation, const Question& question, const Arguments& arguments) {
    const RouteOptions options = route_options_of(arguments);
    try {
        Report report = arguments.has("--job") ? answer_in_job(computation, question, arguments)
                                               : computation.answer(question, options);
        if (const auto indices = indices_of(arguments))
            computation.cover_prime(report, options, indices->prime, indices->up_to);
        return report;
    } catch (const GaveUp& failure) {
        const std::string cause = failure.what();
        throw GaveUp(cause + (cause.ends_with('\n') ? "" : "\n") + what_to_try(question, options));
    }
}

}  // namespace

Report checked_answer(Computation& computation, const Question& question, const Arguments& arguments) {
    Report report = answer_or_advise(computation, question, arguments);
    if (!arguments.has("--double-check")) return report;
    computation.confirm(report);
    if (!arguments.has("--quiet")) {
        for (const Check& check : report.checks) print_remark("double check", to_string(check));
    }
    if (overall_outcome(report.checks) == Check::Outcome::undecided)
        print_remark("warning", "the answer is NOT confirmed: no independent route finished");
    return report;
}

std::string formula_result(const Report& report, const Arguments& arguments) {
    std::string result = formatted(report, arguments);
    if (report.question.problem.local) print_note(arguments, validity_text(report));
    // Even --quiet keeps these, as the formula means nothing without them.
    for (const NamedCount& count : named_counts(report))
        print_remark("not uniform", count.name + " is " + count.meaning);
    if (report.has_indicators()) return result;
    for (const TypeOfPrime& type : types_of_primes(report))
        print_note(arguments, "if " + type.condition + " modulo p, this is " + type.text);
    return result;
}

void print_statistics(const Report& report, Computation& computation) {
    std::string text = statistics_text(report);
    for (const auto& [name, value] : invariant_lines(report))
        text.append(name).append(": ").append(value) += '\n';
    print_message(text + resources_text(computation));
}

}  // namespace topzeta::engine
