#include "jobs/files.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <ctime>
#include <memory>
#include <system_error>
#include <utility>

#include "base/entropy.hpp"
#include "base/error.hpp"

namespace topzeta::engine::jobs {
namespace {

[[noreturn]] void fail(const char* action, const std::string& path) {
    const int code = errno;
    const std::string message =
        std::string("cannot ") + action + " '" + path + "': " + std::generic_category().message(code);
    if (code == ENOSPC || code == EDQUOT || code == EFBIG)
        throw LimitReached(message + ". Make room, and the same command resumes the job");
    throw InputError(message);
}

// ESTALE: another machine has removed it.
bool is_gone() { return errno == ENOENT || errno == ESTALE; }

class Descriptor {
public:
    Descriptor(const std::string& path, int flags) : number_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (is_open()) close(number_);
    }

    bool is_open() const { return number_ >= 0; }
    int number() const { return number_; }
    bool finish() { return close(std::exchange(number_, -1)) == 0; }  // NFS reports a full disk only now

private:
    int number_;
};

class TemporaryFile {
public:
    explicit TemporaryFile(const std::string& folder)
        : path_(folder + '/' + std::string(temporary_prefix) + random_name()) {}
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() {
        if (is_mine_) remove_file(path_);
    }

    const std::string& path() const { return path_; }

    bool write(std::string_view text, Durability durability) {
        Descriptor file(path_, O_WRONLY | O_CREAT | O_EXCL);
        is_mine_ = file.is_open();
        if (!is_mine_) return false;
        while (!text.empty()) {
            const ssize_t written = ::write(file.number(), text.data(), text.size());
            if (written < 0 && errno != EINTR) return false;
            if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
        }
        return (durability == Durability::in_cache || fsync(file.number()) == 0) && file.finish();
    }

private:
    std::string path_;
    bool is_mine_ = false;
};

// Some file systems cannot synchronise a folder, and have no need to.
void synchronise_folder(const std::string& path) {
    const Descriptor folder(path, O_RDONLY | O_DIRECTORY);
    if (folder.is_open() && fsync(folder.number()) != 0 && (errno == EIO || errno == ENOSPC))
        fail("write", path);
}

bool link_file(const std::string& from, const std::string& to) {
    if (link(from.c_str(), to.c_str()) == 0) return true;
    const int code = errno;
    struct stat status {};
    // If the server's reply is lost, NFS repeats the request and reports that it failed.
    if (stat(from.c_str(), &status) == 0 && status.st_nlink == 2) return true;
    errno = code;
    if (code == EEXIST) return false;
    if (code != EPERM && code != ENOTSUP && code != ENOSYS) fail("write", to);
    // Without hard links (FAT) two writers may both win, which costs work and does no harm.
    if (modification_time(to)) return false;
    if (!rename_file(from, to)) fail("write", to);
    return true;
}

}  // namespace

std::string random_name() {
    Entropy entropy;
    std::string name;
    while (name.size() < 40) {
        std::uint64_t bits = entropy.next();
        for (int digit = 0; digit < 10; ++digit, bits >>= 4U) name += "0123456789abcdef"[bits & 15U];
    }
    return name;
}

void make_folder(const std::string& path) {
    if (modification_time(path)) return;
    const std::size_t slash = path.find_last_of('/', path.find_last_not_of('/'));
    const std::string parent = slash == std::string::npos ? "." : path.substr(0, slash + 1);
    if (parent.size() < path.size()) make_folder(parent);
    if (mkdir(path.c_str(), 0777) != 0 && errno != EEXIST) fail("create the folder", path);
    synchronise_folder(parent);
}

std::vector<std::string> list_folder(const std::string& path) {
    const auto close_folder = [](DIR* folder) { closedir(folder); };
    const std::unique_ptr<DIR, decltype(close_folder)> folder(opendir(path.c_str()), close_folder);
    if (!folder && is_gone()) return {};
    if (!folder) fail("open the folder", path);
    std::vector<std::string> names;
    for (errno = 0; const dirent* entry = readdir(folder.get()); errno = 0) {
        const std::string_view name = entry->d_name;
        if (name != "." && name != "..") names.emplace_back(name);
    }
    if (errno != 0) fail("read the folder", path);
    std::ranges::sort(names);
    return names;
}

std::optional<std::string> read_file(const std::string& path,
                                     const std::function<bool(std::string_view)>& suffices) {
    const Descriptor file(path, O_RDONLY);
    if (!file.is_open() && is_gone()) return std::nullopt;
    if (!file.is_open()) fail("read", path);
    std::string text;
    for (;;) {
        const std::size_t size = text.size();
        text.resize(2 * size + 4096);
        const ssize_t count = read(file.number(), &text[size], text.size() - size);
        if (count < 0 && is_gone()) return std::nullopt;
        if (count < 0 && errno != EINTR) fail("read", path);
        text.resize(size + static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
        if (count == 0 || (suffices && suffices(text))) return text;
    }
}

bool create_file(const std::string& folder, const std::string& name, std::string_view text,
                 Durability durability) {
    const std::string path = folder + '/' + name;
    TemporaryFile temporary(folder);
    if (!temporary.write(text, durability)) fail("write", path);
    if (!link_file(temporary.path(), path)) return false;
    if (durability == Durability::on_disk) synchronise_folder(folder);
    return true;
}

bool remove_file(const std::string& path) { return unlink(path.c_str()) == 0; }

bool rename_file(const std::string& from, const std::string& to) {
    return rename(from.c_str(), to.c_str()) == 0;
}

// Without explicit times, the server sets its own.
bool touch_file(const std::string& path) { return utimensat(AT_FDCWD, path.c_str(), nullptr, 0) == 0; }

// Opening a file makes an NFS client ask the server for its attributes.
std::optional<double> modification_time(const std::string& path) {
    const Descriptor file(path, O_RDONLY);
    struct stat status {};
    if (!file.is_open() || fstat(file.number(), &status) != 0) return std::nullopt;
    return static_cast<double>(status.st_mtime);
}

double server_time(const std::string& folder) {
    TemporaryFile probe(folder);
    probe.write("", Durability::in_cache);
    return modification_time(probe.path()).value_or(static_cast<double>(std::time(nullptr)));
}

void refresh_folder(const std::string& path) { const Descriptor folder(path, O_RDONLY | O_DIRECTORY); }

}  // namespace topzeta::engine::jobs
