#include "zeta/search/driver.hpp"

#include <cmath>

#include "arith/valuation.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/evaluate/recover.hpp"
#include "zeta/search/solver.hpp"
#include "zeta/search/spare_primes.hpp"

namespace topzeta::engine {
namespace {

// About 20 ms of one thread, which is what the shortest race takes.
constexpr std::uint64_t sprint_work = 1'000'000;

// When all the winners of a race have failed, the others race again.
constexpr std::size_t most_races = 3;

// Larger problems have larger answers. Too few primes cost a second round, and a spare block a few percent of
// one. In dimension 7, some answers that take 3 10^8 of work need all of two blocks.
std::size_t blocks_for_work(double work) {
    const double least = work > sprint_work ? 2 : 1;
    return static_cast<std::size_t>(std::clamp(std::log10(work + 1) - 6, least, 20.0));
}

// A budget binds one thread only.
template <class Job>
auto alone_within(std::uint64_t work, Control& control, const Job& job) {
    ThreadPool alone(control, 1);
    auto result = within_budget(work, [&] { return job(alone); });
    if (!result) throw GaveUp("it is not affordable");
    return std::move(*result);
}

// Whatever its route, no answer leaves the driver for a prime at which it is not proved.
bool settle_primes(const Problem& problem, Answer& answer, Control& control) {
    if (problem.prime.is_zero()) {
        answer.bad_primes = without_spared_primes(problem, answer, control);
        return true;
    }
    if (!holds_at(answer.bad_primes, problem.prime)) return false;
    answer.zeta = {value_at_prime(answer.zeta, problem.prime), {}};
    return true;
}

class MemoryLedger : public Ledger {
public:
    MemoryLedger(const Problem& problem, Control& control, ThreadPool& pool,
                 std::optional<std::uint64_t> budget = {})
        : problem_(problem), control_(control), pool_(pool), budget_(budget) {}

    void begin(Round round, std::size_t blocks, double work) override {
        ending_ = Ending{std::move(round), Moduli(blocks), std::nullopt, {}, work};
    }

    Outcome work() override {
        if (!ending_) return NotBegun();
        const auto sum = [&](ThreadPool& pool) {
            Solver solver(control_, pool, ending_->moduli, problem_.weights());
            if (!budget_) control_.begin_stage(summing_stage);
            return solver.solve(root_task(problem_, ending_->round.route, solver.workspace().polynomials),
                                budget_ ? 0 : 1);
        };
        try {
            ending_->sum = budget_ ? alone_within(*budget_, control_, sum) : sum(pool_);
        } catch (const GaveUp& failure) {
            ending_->failure = failure.what();
        }
        return std::move(*ending_);
    }

    Answer answer_part(std::size_t /*number*/, const Problem& part) override {
        return compute(part, {}, control_, pool_);
    }

private:
    const Problem& problem_;
    Control& control_;
    ThreadPool& pool_;
    std::optional<std::uint64_t> budget_;
    std::optional<Ending> ending_;
};

}  // namespace

Driver::Driver(const Problem& problem, RouteOptions options, Control& control, ThreadPool& pool)
    : problem_(problem),
      options_(std::move(options)),
      control_(control),
      pool_(pool),
      candidates_(problem, options_.keep_basis),
      races_left_(most_races, Method::paper) {
    if (options_.method == Method::automatic) races_left_.resize(2 * most_races, Method::automatic);
}

void Driver::confine_to(RankedRoute route) {
    has_sprinted_ = true;
    routes_ = {std::move(route)};
    races_left_.clear();
}

bool Driver::is_new(const Route& route) const {
    const auto is_it = [&](const RankedRoute& other) { return same_route(route, other.route); };
    return std::ranges::none_of(routes_, is_it) && (!options_.admits || options_.admits(route));
}

const std::optional<Reduction>& Driver::reduction() {
    if (!reduction_) {
        control_.begin_stage("finding the structure");
        reduction_.emplace(problem_.kind->reduction(problem_));
    }
    return *reduction_;
}

Answer Driver::follow_reduction(Ledger& ledger) {
    const std::optional<Reduction>& theorems = reduction();
    if (!theorems) throw GaveUp("no theorem applies");
    std::vector<Answer> answers;
    for (const Problem& part : theorems->parts) answers.push_back(ledger.answer_part(answers.size(), part));
    control_.begin_stage("applying theorems");
    return deduce(*theorems, std::move(answers), pool_);
}

const std::optional<Answer>& Driver::sprint() {
    if (std::exchange(has_sprinted_, true)) return sprint_answer_;
    const Route by_theorems{.by_theorems = true};
    if (options_.method == Method::automatic && !options_.keep_basis && is_new(by_theorems) && reduction()) {
        routes_.push_back({by_theorems});
        return sprint_answer_;
    }
    control_.begin_stage("choosing a basis");
    RankedRoute guess{candidates_.at(0, options_.method).value(), sprint_work};
    if (!is_new(guess.route)) return sprint_answer_;
    Driver sprinter(problem_, options_, control_, pool_);
    sprinter.confine_to(guess);
    MemoryLedger ledger(problem_, control_, pool_, sprint_work);
    try {
        sprint_answer_ = sprinter.run(ledger);
        routes_.push_back(std::move(guess));
    } catch (const GaveUp&) {
        return sprint_answer_;
    }
    return sprint_answer_;
}

// A function of the problem and the options alone, so all workers of a job agree on it.
const RankedRoute* Driver::route(std::size_t number) {
    sprint();
    for (; routes_.size() <= number && !races_left_.empty(); races_left_.pop_back()) {
        control_.begin_stage("choosing a basis");
        const auto admits = [&](const Route& route) { return is_new(route); };
        for (RankedRoute& winner : race(problem_, candidates_, races_left_.back(), admits, pool_))
            routes_.push_back(std::move(winner));
    }
    return number < routes_.size() ? &routes_[number] : nullptr;
}

void Driver::begin(Ledger& ledger) {
    const RankedRoute* best = route(0);
    if (best == nullptr) throw GaveUp("no route is left to try");
    ledger.begin({best->route}, blocks_for_work(best->work), best->work);
}

Answer Driver::run(Ledger& ledger) {
    for (;;) {
        Ledger::Outcome outcome = ledger.work();
        // A ledger keeps the function, and the parts keep theirs. What `explain` tells is found again.
        if (auto* known = std::get_if<Answer>(&outcome)) {
            if (known->route.by_theorems && reduction())
                known->deduction = follow_reduction(ledger).deduction;
            return std::move(*known);
        }
        if (std::holds_alternative<Ledger::NotBegun>(outcome)) {
            begin(ledger);
            continue;
        }
        auto& [round, moduli, sum, failure, work] = std::get<Ledger::Ending>(outcome);
        const std::size_t blocks = moduli.blocks.size();
        std::optional<Answer> answer;
        if (round.route.by_theorems) {
            try {
                answer = follow_reduction(ledger);
            } catch (const GaveUp& reason) {
                failure = reason.what();
            }
        } else if (sum) {
            control_.begin_stage("recovering the function");
            answer = conclude(problem_, round.route, *sum, moduli, pool_);
            if (!answer) {
                ensure(blocks < most_blocks, "the recovered function fails its check");
                ledger.begin(std::move(round),
                             std::max(2 * blocks, blocks_needed(sum->topological.modular, moduli)), work);
                continue;
            }
        }
        if (answer) {
            if (settle_primes(problem_, *answer, control_)) {
                ledger.close(*answer);
                return std::move(*answer);
            }
            failure = "no basis is found that is right at " + problem_.prime.to_string();
        }
        if (round.first_failure.empty()) round.first_failure = failure;
        const RankedRoute* next = route(round.failed_routes + 1);
        if (next == nullptr) {
            ledger.give_up(round);
            throw GaveUp(round.first_failure);
        }
        ledger.begin({next->route, round.failed_routes + 1, round.first_failure}, blocks_for_work(next->work),
                     next->work);
    }
}

Answer compute(const Problem& problem, const RouteOptions& options, Control& control, ThreadPool& pool) {
    Driver driver(problem, options, control, pool);
    MemoryLedger ledger(problem, control, pool);
    return driver.sprint() ? *driver.sprint() : driver.run(ledger);
}

Answer follow(const Problem& problem, const RankedRoute& route, Control& control, ThreadPool& pool) {
    Driver driver(problem, {}, control, pool);
    driver.confine_to(route);
    MemoryLedger ledger(problem, control, pool);
    return driver.run(ledger);
}

Answer compute_within(std::uint64_t work, const Problem& problem, const RouteOptions& options,
                      Control& control) {
    return alone_within(work, control,
                        [&](ThreadPool& alone) { return compute(problem, options, control, alone); });
}

RouteOptions only(Method method, bool keep_basis) {
    return {method, keep_basis,
            [method](const Route& route) { return route.method == method && !route.by_theorems; }};
}

}  // namespace topzeta::engine
