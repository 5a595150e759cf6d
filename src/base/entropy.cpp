#include "base/entropy.hpp"

#include <sys/random.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <system_error>

namespace topzeta::engine {
namespace {

// A source that only stutters recovers long before, and a sound one needs a single try.
constexpr int most_refills = 100;

// Each draw succeeds with probability at least 1/2.
constexpr int most_draws = 1000;

}  // namespace

void Entropy::refuse() {
    throw std::system_error(EIO, std::generic_category(),
                            "the operating system's random numbers repeat themselves");
}

// Two requests, so that a source that always gives the same bytes shows too.
void Entropy::refill() {
    const std::size_t half = words_.size() / 2;
    for (int attempt = 0; attempt < most_refills; ++attempt) {
        if (getentropy(words_.data(), sizeof words_ / 2) != 0 ||
            getentropy(&words_.at(half), sizeof words_ / 2) != 0)
            throw std::system_error(errno, std::generic_category(),
                                    "the operating system gives no random numbers");
        auto sorted = words_;
        std::ranges::sort(sorted);
        if (std::ranges::adjacent_find(sorted) != sorted.end()) continue;
        left_ = words_.size();
        return;
    }
    refuse();
}

std::uint64_t Entropy::next() {
    if (left_ == 0) refill();
    return words_.at(--left_);
}

std::uint64_t Entropy::below(std::uint64_t bound) {
    const std::uint64_t mask = UINT64_MAX >> std::countl_zero(bound);
    for (int draw = 0; draw < most_draws; ++draw) {
        if (const std::uint64_t x = next() & mask; x < bound) return x;
    }
    refuse();
}

}  // namespace topzeta::engine
