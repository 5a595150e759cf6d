// The command `batch`: many inputs, and one line of JSON for each.
//
// Each input has a process of its own. So its limits are its own, since a process never gives all its memory
// back, and not even a crash or the system's killing it for lack of memory stops the rest.
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <system_error>

#include "api/failure.hpp"
#include "api/question.hpp"
#include "arith/valuation.hpp"
#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/signals.hpp"
#include "cli/source.hpp"
#include "io/report/documents.hpp"

namespace topzeta::engine {
namespace {

// Between two looks for Ctrl-C while an input is computed.
constexpr int child_wait_milliseconds = 50;

struct BatchLine {
    Status status;
    std::string text;
};

BatchLine batch_line(const std::string& input, Status status, const Json& content, const Control& clock) {
    const Json line = Json::object({{"schema", json_schema_version},
                                    {"input", input},
                                    {"status", static_cast<int>(status)},
                                    {"milliseconds", static_cast<std::uint64_t>(clock.seconds() * 1000)},
                                    {status == Status::answered ? "result" : "error", content}});
    return {status, line.text() + '\n'};
}

BatchLine compute_line(const std::string& input, const Topic& topic, const Arguments& arguments,
                       const Control& clock) {
    try {
        const Limits limits = limits_of(arguments);
        const Watchdog watchdog(limits.seconds);
        Computation computation(limits, threads_of(arguments));
        const Question question =
            question_of(read_source(load_source(input, computation.control()), topic.read), topic, arguments);
        const Report report = computation.answer(question, route_options_of(arguments));
        return batch_line(input, Status::answered, report_json(report), clock);
    } catch (...) {
        const Failure failure = current_failure();
        return batch_line(input, failure.status, failure.message(), clock);
    }
}

// Until the child closes its end, or the batch is interrupted.
std::string read_from_child(int descriptor) {
    std::string text;
    std::array<char, 1U << 14U> buffer{};
    while (!was_interrupted()) {
        pollfd waiting{descriptor, POLLIN, 0};
        if (poll(&waiting, 1, child_wait_milliseconds) <= 0) continue;
        const ssize_t count = read(descriptor, buffer.data(), buffer.size());
        if (count == 0 || (count < 0 && errno != EINTR)) break;
        if (count > 0) text.append(buffer.data(), count);
    }
    return text;
}

// A child that is killed leaves its line on the terminal.
void erase_progress_of_child(const Arguments& arguments) {
    if (limits_of(arguments).progress) show_progress_line("");
}

BatchLine line_from_child(const std::string& input, const Topic& topic, const Arguments& arguments) {
    const Control clock;
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
    if (child == 0) {
        close(ends[0]);
        dup2(ends[1], STDOUT_FILENO);
        try {
            const BatchLine line = compute_line(input, topic, arguments, clock);
            print_result(line.text);
            _exit(static_cast<int>(line.status));
        } catch (...) {
            _exit(static_cast<int>(current_failure().status));
        }
    }
    close(ends[1]);
    std::string text = read_from_child(ends[0]);
    close(ends[0]);
    if (was_interrupted()) kill(child, SIGKILL);
    int state = 0;
    while (waitpid(child, &state, 0) < 0 && errno == EINTR) {
    }
    if (was_interrupted() || WIFSIGNALED(state)) erase_progress_of_child(arguments);
    if (was_interrupted()) throw Cancelled();
    if (WIFSIGNALED(state))
        return batch_line(input, Status::internal_error, "ended by signal " + std::to_string(WTERMSIG(state)),
                          clock);
    const auto status = static_cast<Status>(WEXITSTATUS(state));
    if (text.ends_with('\n')) return {status, std::move(text)};
    return status == Status::limit_reached
               ? batch_line(input, status, "a time or memory limit was reached", clock)
               : batch_line(input, Status::internal_error, "ended without a result", clock);
}

// The operands, then the lines of --list that are neither blank nor comments.
std::vector<std::string> batch_inputs(const Arguments& arguments) {
    std::vector<std::string> inputs(arguments.operands().begin() + 1, arguments.operands().end());
    const auto list = arguments.value("--list");
    if (!list && inputs.empty()) throw InputError("batch needs some inputs, or --list FILE");
    if (!list) return inputs;
    Control control({{}, {}, was_interrupted, {}});
    const Source source = load_source(*list, control);
    if (source.file.empty()) arguments.refuse_value("--list", "a file");
    if (source.text.size() > max_input_bytes) throw InputError(source.file + " is too long; split it");
    for (const std::string& line : split(source.text, '\n')) {
        const std::size_t first = line.find_first_not_of(" \t\r");
        if (first != std::string::npos && line[first] != '#')
            inputs.push_back(line.substr(first, line.find_last_not_of(" \t\r") + 1 - first));
    }
    return inputs;
}

}  // namespace

void run_batch(const Arguments& arguments) {
    const Topic& topic = topic_of(arguments.operands()[0], arguments);
    limits_of(arguments);  // a mistyped option is refused once, and not for each input
    threads_of(arguments);
    if (const auto prime = prime_of(arguments)) check_primality(*prime);
    const std::vector<std::string> inputs = batch_inputs(arguments);
    treat_termination_as_interrupt();
    std::size_t answered = 0;
    for (const std::string& input : inputs) {
        const BatchLine line = line_from_child(input, topic, arguments);
        print_result(line.text);
        if (line.status == Status::answered) ++answered;
    }
    print_note(arguments, "answered " + std::to_string(answered) + " of " + std::to_string(inputs.size()));
}

}  // namespace topzeta::engine
