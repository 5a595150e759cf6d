// The command that shows a derivation, as text or as a page.
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "api/excerpt.hpp"
#include "base/suggestion.hpp"
#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/signals.hpp"
#include "io/explain/html.hpp"
#include "io/explain/text.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t longest_subject = 120;

Excerpt excerpt_of(const Arguments& arguments) {
    return choose_excerpt(arguments.value("--node").value_or("1"),
                          arguments.integer("--depth", 0, deepest_excerpt), arguments.has("--html"),
                          arguments.has("--local"));
}

// Before the computation, which may be long.
void check_page_file(const std::string& file, const std::string& input) {
    const std::filesystem::path folder = std::filesystem::path(file).parent_path();
    std::error_code ignored;
    const char* fault = file.empty() || std::filesystem::is_directory(file, ignored) ? "is no file name"
                        : !folder.empty() && !std::filesystem::is_directory(folder, ignored)
                            ? "lies in no folder that exists"
                        : std::filesystem::equivalent(file, input, ignored) ? "is the input"
                                                                            : nullptr;
    if (fault != nullptr) throw InputError("--html cannot write to " + in_quotes(file) + ", which " + fault);
}

void write_page(const std::string& file, const std::string& page) {
    std::ofstream out(file, std::ios::binary);
    out << page;
    out.close();
    if (!out) throw std::system_error(errno, std::generic_category(), "cannot write " + in_quotes(file));
}

struct Explanation {
    std::string result;
    std::string page;
};

Explanation explanation_of(const Arguments& arguments) {
    const Topic& topic = topic_of(arguments.operands()[0], arguments);
    const Excerpt excerpt = excerpt_of(arguments);
    const Limits limits = limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, threads_of(arguments));

    const std::string& input = arguments.operands()[1];
    const Question question = read_question(input, topic, arguments, computation.control());
    const Report report = checked_answer(computation, question, arguments);
    const Derivation derivation =
        derive(question.problem, report.answer, excerpt, computation.control(), computation.pool());
    if (arguments.has("--stats")) print_statistics(report, computation);
    if (!arguments.has("--html")) return {explanation_text(report, derivation), {}};
    const bool is_short = input != "-" && input.size() <= longest_subject;
    return {formula_result(report, arguments),
            explanation_html(report, derivation, is_short ? input : "topzeta")};
}

}  // namespace

// As in run_zeta(), the watchdog has ended before the first byte is written.
void run_explain(const Arguments& arguments) {
    const std::optional<std::string> file = arguments.value("--html");
    if (file) check_page_file(*file, arguments.operands()[1]);
    const Explanation explanation = explanation_of(arguments);
    if (file) write_page(*file, explanation.page);
    print_result(explanation.result);
}

}  // namespace topzeta::engine
