#include "cli/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "io/report/printable.hpp"

namespace topzeta::engine {
namespace {

// Quick runs show no progress, which would only flicker.
constexpr double progress_delay_seconds = 0.5;

constexpr std::string_view erase_line = "\r\033[K";

constinit std::atomic<bool> progress_is_shown = false;

bool write_all(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = write(descriptor, text.data(), text.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) text.remove_prefix(written);
    }
    return true;
}

void erase_progress() {
    if (progress_is_shown.exchange(false)) write_all(STDERR_FILENO, erase_line);
}

std::size_t terminal_width() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void print_result(std::string_view text) {
    erase_progress();
    if (!write_all(STDOUT_FILENO, text))
        throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

void print_message(std::string_view text) {
    erase_progress();
    write_all(STDERR_FILENO, printable(text));
}

void print_remark(std::string_view label, std::string_view text) {
    print_message("topzeta: " + std::string(label) + ": " + std::string(text) +
                  (text.ends_with('\n') ? "" : "\n"));
}

bool can_show_progress() {
    const char* terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::string duration_text(double seconds) {
    const auto whole = static_cast<std::uint64_t>(seconds);
    if (whole < 120) return std::to_string(whole) + " s";
    if (whole < 7200) return std::to_string(whole / 60) + " min";
    return std::to_string(whole / 3600) + " h " + std::to_string(whole / 60 % 60) + " min";
}

void show_progress(const Progress& progress) {
    if (progress.seconds < progress_delay_seconds || *progress.stage == '\0') return;
    std::string line = std::string(progress.stage) + ": ";
    if (progress.fraction)
        line += "about " + std::to_string(static_cast<int>(*progress.fraction * 100)) + "%, ";
    if (progress.pieces > 0) line += std::to_string(progress.pieces) + " done, ";
    show_progress_line(line + duration_text(progress.seconds));
}

void show_progress_line(const std::string& line) {
    progress_is_shown = true;
    write_all(STDERR_FILENO, std::string(erase_line) + line.substr(0, terminal_width() - 1));
}

void exit_now(const char* message, int status) {
    erase_progress();
    write_all(STDERR_FILENO, message);
    _exit(status);
}

}  // namespace topzeta::engine
