// A claim tells the other workers that a record is being worked on. It is only a hint: if two workers take
// the same record, the first to save wins, and the other moves on.
#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace topzeta::engine::jobs {

// The threads of the worker that holds the claim in this file; nothing if it is free. A claim is free once
// its heartbeat has stopped for a while, or at once if its process ran on this machine and is gone.
std::optional<unsigned> claimant_threads(const std::string& path, double server_now);

// Keeps up its heartbeat from a thread of its own, so that no long step can make it look dead.
class Claim {
public:
    // Null if another worker holds it.
    static std::unique_ptr<Claim> take(const std::string& folder, const std::string& name, unsigned threads);

    Claim(std::string path, std::string text);
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;
    ~Claim();

private:
    std::string path_;
    std::string text_;
    std::mutex mutex_;
    std::condition_variable released_;
    bool is_released_ = false;
    std::thread heart_;
};

}  // namespace topzeta::engine::jobs
