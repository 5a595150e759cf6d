// The option --job, and the commands `work` and `status`.
#include "cli/job_commands.hpp"

#include <cmath>

#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "cli/signals.hpp"
#include "io/report/documents.hpp"
#include "jobs/job.hpp"

namespace topzeta::engine {
namespace {

constexpr std::array<const char*, 4> job_state_names = {"running", "paused", "finished", "gave-up"};

const char* state_name(const jobs::Status& status) {
    return job_state_names.at(static_cast<std::size_t>(status.state));
}

// Rounded down, so that 100 means finished.
int percent(double fraction) { return static_cast<int>(fraction * 100); }

// One significant digit is all that an estimate has.
std::string rough_duration(double seconds) {
    const auto [unit, name] = seconds < 60       ? std::pair(1, " s")
                              : seconds < 3600   ? std::pair(60, " min")
                              : seconds < 172800 ? std::pair(3600, " h")
                                                 : std::pair(86400, " days");
    const double amount = std::max(seconds / unit, 1.0);
    const double scale = std::pow(10.0, std::floor(std::log10(amount)));
    return "roughly " + std::to_string(std::llround(std::round(amount / scale) * scale)) + name;
}

void show_job_progress(const jobs::Status& status) {
    std::string line = "job: " + std::to_string(status.effort.cones) + " cones";
    if (status.workers > 1) line += ", " + std::to_string(status.workers) + " workers";
    if (status.fraction) line += ", about " + std::to_string(percent(*status.fraction)) + "%";
    if (status.seconds_left) line += ", " + rough_duration(*status.seconds_left) + " left";
    if (status.effort.cones > 0) show_progress_line(line);
}

jobs::Settings job_settings_of(const Arguments& arguments) {
    jobs::Settings settings;
    settings.notify = [](const std::string& text) { print_remark("warning", text); };
    if (!arguments.has("--quiet") && can_show_progress()) settings.progress = show_job_progress;
    return settings;
}

Answer work_in(const std::string& folder, Computation& computation, const Arguments& arguments) {
    const auto say_how_to_resume = [&] {
        print_note(arguments, "the same command resumes the job in '" + folder + "'");
    };
    try {
        return jobs::work(folder, job_settings_of(arguments), computation.control(), computation.pool());
    } catch (const Cancelled&) {
        say_how_to_resume();
        throw;
    } catch (const LimitReached&) {
        say_how_to_resume();
        throw;
    }
}

std::string status_text(const jobs::Status& status) {
    std::string text = std::string("state: ") + state_name(status) + '\n';
    if (status.workers > 0)
        text += "workers: " + std::to_string(status.workers) + ", with " + std::to_string(status.threads) +
                " threads\n";
    if (status.round == 0) return text + "done: nothing; the route is not yet chosen\n";
    if (status.round > 1) text += "round: " + std::to_string(status.round) + '\n';
    text += "done: " + std::to_string(status.effort.steps) + " steps and " +
            std::to_string(status.effort.cones) + " cones, in " +
            duration_text(static_cast<double>(status.effort.microseconds) / 1e6) + " of one core\n";
    if (status.state == jobs::Status::State::finished || status.state == jobs::Status::State::gave_up)
        return text;
    if (status.pending == 0) return text + "left: adding up the sums\n";
    text += "left: " + std::to_string(status.pending) + " tasks, which split further\n";
    if (!status.fraction || !status.core_seconds_left) return text + "estimate: none yet\n";
    text += "estimate: about " + std::to_string(percent(*status.fraction)) + "% done, " +
            rough_duration(*status.core_seconds_left) + " of one core left";
    return text + (status.seconds_left ? ", " + rough_duration(*status.seconds_left) + " with these workers\n"
                                       : "\n");
}

Json status_json(const jobs::Status& status, const std::vector<std::string>& warnings) {
    const auto whole = [](std::optional<double> value) {
        return value ? Json(std::llround(*value)) : Json();
    };
    return Json::object({{"schema", json_schema_version},
                         {"state", state_name(status)},
                         {"round", status.round},
                         {"workers", status.workers},
                         {"threads", status.threads},
                         {"steps", status.effort.steps},
                         {"cones", status.effort.cones},
                         {"shares", status.effort.shares},
                         {"core_microseconds", status.effort.microseconds},
                         {"longest_step_microseconds", status.effort.longest_step},
                         {"longest_path_microseconds", status.effort.longest_path},
                         {"tasks_left", status.pending},
                         {"percent_done", status.fraction ? Json(percent(*status.fraction)) : Json()},
                         {"core_seconds_left", whole(status.core_seconds_left)},
                         {"seconds_left", whole(status.seconds_left)},
                         {"warnings", Json::array(warnings)}});
}

}  // namespace

// While cones are summed, the job draws the progress line: it knows of earlier runs and of other workers.
Limits job_limits_of(const Arguments& arguments) {
    leave_time_to_save();
    Limits limits = limits_of(arguments);
    if (limits.progress) {
        limits.progress = [](const Progress& progress) {
            if (std::string_view(progress.stage) != summing_stage) show_progress(progress);
        };
    }
    return limits;
}

void prepare_job(Computation& computation, const Question& question, const Arguments& arguments) {
    const RouteOptions options = route_options_of(arguments);
    jobs::prepare(arguments.value("--job").value_or(""),
                  {question.problem, options.method, options.keep_basis}, job_settings_of(arguments),
                  computation.control(), computation.pool());
}

Report answer_in_job(Computation& computation, const Question& question, const Arguments& arguments) {
    prepare_job(computation, question, arguments);
    return {question, work_in(arguments.value("--job").value_or(""), computation, arguments)};
}

void run_work(const Arguments& arguments) {
    const Limits limits = job_limits_of(arguments);
    const Watchdog watchdog(limits.seconds);
    Computation computation(limits, threads_of(arguments));
    work_in(arguments.operands()[0], computation, arguments);
    print_note(arguments, "the job is finished; the command that started it prints the answer");
}

void run_status(const Arguments& arguments) {
    if (arguments.value("--format") == "latex")
        arguments.refuse_value("--format", "text or json with 'status'");
    std::vector<std::string> warnings;
    const jobs::Status status = jobs::status(arguments.operands()[0], [&](const std::string& text) {
        print_remark("warning", warnings.emplace_back(text));
    });
    print_result(arguments.value("--format") == "json" ? status_json(status, warnings).text() + '\n'
                                                       : status_text(status));
}

}  // namespace topzeta::engine
