// Random numbers from the operating system, for the steps whose error bound rests on chance. Every word is
// drawn afresh, so that no seed limits the number of outcomes.
#pragma once

#include <array>
#include <cstdint>

namespace topzeta::engine {

// A source that fails or repeats itself throws std::system_error: no answer could then be vouched for.
class Entropy {
public:
    std::uint64_t next();
    std::uint64_t below(std::uint64_t bound);  // uniform in 0 .. bound - 1

    // For a caller whose trials have all failed, where chance cannot explain that.
    [[noreturn]] static void refuse();

private:
    void refill();

    std::array<std::uint64_t, 32> words_{};  // the most that one request may ask for
    std::size_t left_ = 0;
};

}  // namespace topzeta::engine
