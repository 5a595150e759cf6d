// A whole computation: choose a route, run the main loop, and turn the sum into a rational function.
#pragma once

#include "zeta/race.hpp"
#include "zeta/search/tally.hpp"

namespace topzeta::engine {

struct Answer {
    // A topological function is in s_1, .., s_m and has no named part.
    LocalZeta zeta;
    BadPrimes bad_primes;  // for a local function
    Route route;
    Statistics statistics;
};

// 2^16 primes: no function that can be printed needs more, so a failure beyond is a fault.
constexpr std::size_t most_blocks = 1U << 13U;

// The blocks of primes to start with, for a route of this estimated work.
std::size_t blocks_for_work(double work);

// The calling thread must be attached to `control`. Throws GaveUp, LimitReached and Cancelled.
Answer compute(const Problem& problem, const RouteOptions& options, Control& control, ThreadPool& pool);

// Nothing if the route gives up, or needs more work or primes than a small problem does.
std::optional<Answer> follow_briefly(const Problem& problem, const Route& route, std::uint64_t work,
                                     Control& control, ThreadPool& pool);

// The answer from the sum over the whole tree; nothing if the moduli were too few to recover it.
std::optional<Answer> conclude(const Problem& problem, const Route& route, const Tally& tally,
                               const Moduli& moduli, ThreadPool& pool);

}  // namespace topzeta::engine
