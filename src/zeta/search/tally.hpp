// The sum over a subtree of tasks: a plain value, which can be added, dropped or saved.
#pragma once

#include "arith/bad_primes.hpp"
#include "zeta/evaluate/local_sum.hpp"
#include "zeta/evaluate/topological_sum.hpp"

namespace topzeta::engine {

// Of the derivation that gave the answer; abandoned attempts count only as `backtracks`.
struct Statistics {
    enum Counter {
        elimination_steps,
        field_extensions,
        hand_overs,
        balance_steps,
        reductions,
        regular_data,
        backtracks,
        cones,
        faces,
        counters
    };
    static constexpr std::array<const char*, counters> names = {
        "elimination_steps", "field_extensions", "hand_overs", "balance_steps", "reductions",
        "regular_data",      "backtracks",       "cones",      "faces"};

    std::array<std::uint64_t, counters> counts{};
    std::uint64_t most_rays = 0;

    // The moves, of all sorts.
    std::uint64_t steps() const {
        return counts[elimination_steps] + counts[field_extensions] + counts[hand_overs] +
               counts[balance_steps] + counts[reductions];
    }

    void add(const Statistics& other) {
        for (std::size_t i = 0; i < counts.size(); ++i) counts[i] += other.counts[i];
        most_rays = std::max(most_rays, other.most_rays);
    }
};

// One of the two sums stays empty.
struct Tally {
    explicit Tally(std::size_t weights) : local(weights) {}

    TopologicalSum topological;
    LocalSum local;
    BadPrimes bad_primes;
    Statistics statistics;

    void add(Tally&& other, const Moduli& moduli) {
        topological.add(std::move(other.topological), moduli);
        local.merge(std::move(other.local));
        bad_primes.merge(other.bad_primes);
        statistics.add(other.statistics);
    }
};

}  // namespace topzeta::engine
