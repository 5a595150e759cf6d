#include "jobs/claim.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cmath>
#include <csignal>

#include "base/error.hpp"
#include "jobs/files.hpp"
#include "jobs/format/text.hpp"

namespace topzeta::engine::jobs {
namespace {

// Five missed beats are no accident, and half a minute is little beside a run that needs a cluster.
constexpr std::chrono::seconds heartbeat{5};
constexpr double dead_after_seconds = 30;

// Empty where the system has no such file, or hides it.
std::string system_file(const std::string& path) {
    try {
        return read_file(path).value_or("");
    } catch (const InputError&) {
        return "";
    }
}

// Equal for two processes only if they can see each other: containers share a name, but not their processes.
std::string this_machine() {
    std::array<char, 256> host{};
    std::array<char, 64> processes{};
    if (gethostname(host.data(), host.size() - 1) != 0) host.fill(0);
    if (readlink("/proc/self/ns/pid", processes.data(), processes.size() - 1) < 0) processes.fill(0);
    return std::string(host.data()) + ' ' + processes.data() + ' ' +
           system_file("/proc/sys/kernel/random/boot_id");
}

bool is_running(pid_t process) {
    if (process <= 0 || (kill(process, 0) != 0 && errno == ESRCH)) return false;
    const std::string status = system_file("/proc/" + std::to_string(process) + "/stat");
    return status.find(") Z ") == std::string::npos;  // dead, but not yet collected by its parent
}

}  // namespace

std::optional<unsigned> claimant_threads(const std::string& path, double server_now) {
    const std::optional<double> beat = modification_time(path);
    if (!beat || std::abs(server_now - *beat) > dead_after_seconds) return std::nullopt;
    const std::string text = read_file(path).value_or("");
    try {
        std::string_view rest = text;
        Reader in(unseal(rest));
        const bool is_here = in.expect("machine").string() == this_machine();
        const auto process = in.expect("process").small<pid_t>();
        if (is_here && !is_running(process)) return std::nullopt;
        return in.expect("threads").small<unsigned>();
    } catch (const Damaged&) {
        return std::nullopt;  // claims are not written through to the disk
    }
}

std::unique_ptr<Claim> Claim::take(const std::string& folder, const std::string& name, unsigned threads) {
    const std::string path = folder + '/' + name;
    if (modification_time(path)) {
        if (claimant_threads(path, server_time(folder))) return nullptr;
        remove_file(path);
    }
    Writer out;
    out.line("machine").string(this_machine()).line("process").integer(getpid());
    out.line("threads").integer(threads).line("token").word(random_name());
    std::string text = std::move(out).sealed();
    if (!create_file(folder, name, text, Durability::in_cache)) return nullptr;
    return std::make_unique<Claim>(path, std::move(text));
}

Claim::Claim(std::string path, std::string text) : path_(std::move(path)), text_(std::move(text)) {
    heart_ = std::thread([this] {
        std::unique_lock lock(mutex_);
        while (!released_.wait_for(lock, heartbeat, [&] { return is_released_; })) touch_file(path_);
    });
}

Claim::~Claim() {
    {
        const std::lock_guard lock(mutex_);
        is_released_ = true;
    }
    released_.notify_one();
    heart_.join();
    if (system_file(path_) == text_) remove_file(path_);
}

}  // namespace topzeta::engine::jobs
