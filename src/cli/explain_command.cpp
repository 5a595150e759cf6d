// The command that shows a derivation, as text or as a page.
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "base/suggestion.hpp"
#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/signals.hpp"
#include "io/explain/html.hpp"
#include "io/explain/text.hpp"

namespace topzeta::engine {
namespace {

// In steps and cones, and in nodes. Text that is longer than some ten screens is not read; a page hides what
// is closed, and holds all of Fil4 by the paper's method. A local share is far longer.
constexpr std::size_t whole_text = 100;
constexpr std::size_t text_summary = 30;
constexpr std::size_t whole_page = 2000;
constexpr std::size_t page_summary = 400;
constexpr std::size_t local_page_divisor = 10;

constexpr unsigned deepest_excerpt = 1000;
constexpr std::size_t longest_subject = 120;

Excerpt excerpt_of(const Arguments& arguments) {
    Excerpt excerpt{parse_branch_name(arguments.value("--node").value_or("1")),
                    arguments.integer("--depth", 0, deepest_excerpt), whole_text, text_summary};
    if (arguments.has("--html")) {
        const std::size_t divisor = arguments.has("--local") ? local_page_divisor : 1;
        excerpt.whole_up_to = whole_page / divisor;
        excerpt.summary = page_summary / divisor;
    }
    return excerpt;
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
