#include "jobs/rounds.hpp"

#include <cmath>

#include "zeta/evaluate/recover.hpp"

namespace topzeta::engine::jobs {
namespace {

// The race gives no estimate for a route whose samples all ran out of budget. This is an hour or so.
constexpr double unmeasured_work = 1e12;

}  // namespace

Rounds::Rounds(const Header& header, Control& control, ThreadPool& pool, Notify notify)
    : header_(header),
      control_(control),
      pool_(pool),
      notify_(std::move(notify)),
      methods_left_{Method::paper} {
    if (header.method == Method::automatic) methods_left_.push_back(Method::automatic);
}

std::optional<RankedRoute> Rounds::route(std::size_t number) {
    for (; routes_.size() <= number && !methods_left_.empty(); methods_left_.pop_back()) {
        control_.begin_stage("choosing a basis");
        for (RankedRoute& ranked : race(header_.problem, {methods_left_.back(), header_.keep_basis}, pool_)) {
            if (!std::isfinite(ranked.work)) ranked.work = unmeasured_work;
            routes_.push_back(std::move(ranked));
        }
    }
    return number < routes_.size() ? std::optional(routes_[number]) : std::nullopt;
}

Record Rounds::begin(Round round, std::uint64_t number, std::size_t blocks, double work) const {
    TorusGeometry geometry;
    Workspace workspace{geometry};
    Record root{root_name, Moduli(blocks, fresh_seed()),
                std::make_shared<Branch>(root_task(header_.problem, round.route, workspace))};
    root.top->estimate = static_cast<std::uint64_t>(std::min(work, 1000 * unmeasured_work));
    root.round = std::move(round);
    root.round_number = number;
    return root;
}

Record Rounds::first() {
    const auto best = route(0);
    if (!best) throw GaveUp("no route is left to try");
    return begin({best->route, 0, ""}, 1, blocks_for_work(best->work), best->work);
}

void Rounds::settle(Record& root) {
    Round& round = root.round.value();
    const std::size_t blocks = root.moduli.blocks.size();
    if (!root.failed) {
        control_.begin_stage("recovering the function");
        Tally& sum = root.top->sum.value();
        if (auto answer = conclude(header_.problem, round.route, sum, root.moduli, pool_)) {
            root.answer = std::move(answer->zeta);
            sum = Tally(header_.problem.weights());
            sum.bad_primes = answer->bad_primes;
            sum.statistics = answer->statistics;
            return;
        }
        ensure(blocks < most_blocks, "the recovered function fails its check");
        const std::size_t more = std::max(2 * blocks, blocks_needed(sum.topological.modular, root.moduli));
        if (notify_) notify_("the answer needs more primes: a new round begins");
        root = begin(round, root.round_number + 1, more, static_cast<double>(root.top->work_done));
        return;
    }
    if (round.first_failure.empty()) round.first_failure = root.top->failure;
    const auto next = route(round.failed_routes + 1);
    if (!next) return;
    root = begin({next->route, round.failed_routes + 1, round.first_failure}, root.round_number + 1,
                 std::max(blocks, blocks_for_work(next->work)), next->work);
}

Answer answer_of(const Record& root) {
    const Tally& sum = root.top->sum.value();
    return {root.answer.value(), sum.bad_primes, root.round.value().route, sum.statistics};
}

}  // namespace topzeta::engine::jobs
