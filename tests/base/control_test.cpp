#include "base/control.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "base/error.hpp"
#include "base/random.hpp"
#include "base/thread_pool.hpp"

namespace topzeta::engine {
namespace {

int work_for_ever() {
    for (;;) spend(100);
}

TEST(Budget, StopsAtTheStatedWork) {
    const std::uint64_t start = spent();
    EXPECT_FALSE(within_budget(100000, work_for_ever));
    EXPECT_EQ(spent() - start, 100000U);
    EXPECT_EQ(within_budget(1000, [] { return spend(999), 7; }), 7);
    EXPECT_EQ(within_budget(UINT64_MAX, [] { return spend(1U << 20U), 7; }), 7);
}

TEST(Budget, TheOwnerOfTheUsedUpBudgetCatches) {
    const auto nested = [](std::uint64_t outer, std::uint64_t inner) {
        return within_budget(outer, [&] { return within_budget(inner, work_for_ever).has_value(); });
    };
    EXPECT_EQ(nested(5000, 1000), std::optional(false));
    EXPECT_EQ(nested(1000, 5000), std::nullopt);
    EXPECT_EQ(nested(1000, 1000), std::nullopt);
}

TEST(Control, CancellationPassesBudgetsAndLasts) {
    int polls = 0;
    Limits limits;
    limits.cancelled = [&] { return ++polls == 3; };
    Control control(limits);
    {
        const Attachment attachment(control);
        EXPECT_THROW(within_budget(UINT64_MAX, work_for_ever), Cancelled);
        EXPECT_THROW(control.poll(), Cancelled);
    }
    EXPECT_NO_THROW(spend(1U << 20U));
    EXPECT_EQ(polls, 3);
}

TEST(Control, LimitsAreReached) {
    Limits time;
    time.seconds = 0;
    EXPECT_THROW(Control(time).poll(), LimitReached);

    Limits memory;
    memory.bytes = 1;
    Control control(memory);
    const Attachment attachment(control);
    EXPECT_THROW(work_for_ever(), LimitReached);
    EXPECT_GT(control.cache_epoch(), 0U);  // the caches had their chance
}

TEST(Control, ReportsProgress) {
    std::optional<Progress> seen;
    Limits limits;
    limits.progress = [&](const Progress& progress) { seen = progress; };
    Control control(limits);
    control.count_pieces(9);
    control.begin_stage("sum");
    control.count_pieces(5);
    control.advance(0.25);
    while (!seen) control.poll();
    EXPECT_STREQ(seen->stage, "sum");
    EXPECT_EQ(seen->pieces, 5U);
    EXPECT_EQ(seen->fraction, 0.25);
}

std::uint64_t count_leaves(ThreadPool& pool, unsigned depth) {
    EXPECT_LT(ThreadPool::thread_number(), pool.size());
    if (depth == 0) return 1;
    std::vector<std::uint64_t> counts(3);
    pool.for_each(3, [&](std::size_t i) { counts[i] += count_leaves(pool, depth - 1); });
    return std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
}

TEST(ThreadPool, NestedLoopsRunEachIndexOnce) {
    for (const unsigned threads : {0U, 1U, 2U, 7U}) {
        Control control;
        ThreadPool pool(control, threads);
        pool.for_each(0, [](std::size_t) { FAIL(); });
        EXPECT_EQ(count_leaves(pool, 7), 2187U);
    }
}

TEST(ThreadPool, PassesExceptionsOnAndStaysUsable) {
    for (const unsigned threads : {1U, 4U}) {
        Control control;
        ThreadPool pool(control, threads);
        const auto outer = [&](std::size_t i) {
            pool.for_each(20, [&](std::size_t j) {
                if (i == 11 && j == 5) throw GaveUp("here");
            });
        };
        EXPECT_THROW(pool.for_each(20, outer), GaveUp);
        EXPECT_EQ(count_leaves(pool, 4), 81U);
    }
}

TEST(ThreadPool, CancellationStopsEveryThread) {
    int polls = 0;
    Limits limits;
    limits.cancelled = [&] { return ++polls > 1000; };
    Control control(limits);
    const Attachment attachment(control);
    ThreadPool pool(control, 4);
    EXPECT_THROW(pool.for_each(8, [](std::size_t) { work_for_ever(); }), Cancelled);
}

TEST(Random, IsSplitMix64) {
    Random random(0);
    EXPECT_EQ(random.next(), 0xe220a8397b1dcdafU);
    EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4U);
}

}  // namespace
}  // namespace topzeta::engine
