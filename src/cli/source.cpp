#include "cli/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "api/failure.hpp"
#include "base/suggestion.hpp"
#include "io/report/printable.hpp"

namespace topzeta::engine {
namespace {

// Between two looks at the limits while no input arrives.
constexpr int input_wait_milliseconds = 50;

[[noreturn]] void refuse_file(const std::string& file) {
    throw InputError("cannot read " + file + ": " + std::strerror(errno));
}

// Stops as soon as there is too much for read_input().
std::string read_descriptor(int descriptor, const std::string& file, Control& control) {
    std::string text;
    std::array<char, 1U << 14U> buffer{};
    while (text.size() <= max_input_bytes) {
        control.poll();
        pollfd waiting{descriptor, POLLIN, 0};
        if (poll(&waiting, 1, input_wait_milliseconds) <= 0) continue;
        const ssize_t count = read(descriptor, buffer.data(), buffer.size());
        if (count == 0) break;
        if (count < 0 && errno != EINTR && errno != EAGAIN) refuse_file(file);
        if (count > 0) text.append(buffer.data(), count);
    }
    return text;
}

std::string read_file(const std::string& path, Control& control) {
    struct OpenFile {
        int descriptor;
        ~OpenFile() {
            if (descriptor >= 0) close(descriptor);
        }
    };
    // Without O_NONBLOCK, opening a named pipe waits for its writer.
    const OpenFile file{open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC)};
    if (file.descriptor < 0) refuse_file(path);
    return read_descriptor(file.descriptor, path, control);
}

// Why a word that the catalogue lacks is no file either.
std::string why_no_file(const std::string& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) == 0) return in_quotes(path) + " is a directory";
    return errno == EACCES ? "no permission to look for the file " + in_quotes(path)
                           : "there is no file " + in_quotes(path);
}

}  // namespace

Source load_source(const std::string& operand, Control& control) {
    if (operand == "-") return {"standard input", read_descriptor(STDIN_FILENO, "standard input", control)};
    struct stat status {};
    if (stat(operand.c_str(), &status) != 0 || S_ISDIR(status.st_mode)) return {"", operand};
    return {operand, read_file(operand, control)};
}

Input read_source(const Source& source, TextReader read) {
    try {
        return read(source.text, Purpose::unknown);
    } catch (const InputError& error) {
        // Only algebras have names such as gl(2) + Z^3. Other subjects are mistaken for a file only by a word
        // with a dot.
        const bool may_be_path =
            read == read_input || (source.text.find('.') != std::string::npos &&
                                   source.text.find_first_of("^*+(, ") == std::string::npos);
        if (source.file.empty() && may_be_path && looks_like_name(source.text))
            throw InputError(why_no_file(source.text) + ", and " + error.what());
        const std::string excerpt = source_excerpt(source.text, error.line(), error.column());
        throw InputError((source.file.empty() ? "" : source.file + ": ") + current_failure().message() +
                         (excerpt.empty() ? "" : '\n' + excerpt));
    }
}

}  // namespace topzeta::engine
