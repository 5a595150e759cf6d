// The one road from a problem to its answer: choose a route, sum its tree, and recover the function. A route
// that fails gives way to the next, and primes that prove too few to more. Each attempt is a round.
//
// Where the open tasks and the sums of a round are kept is the business of a Ledger: memory, or a job folder.
#pragma once

#include "zeta/search/race.hpp"

namespace topzeta::engine {

struct RouteOptions {
    Method method = Method::automatic;
    bool keep_basis = false;
    std::function<bool(const Route&)> admits = {};  // if set, only these routes are taken
};

struct Round {
    Route route;
    std::size_t failed_routes = 0;
    std::string first_failure = {};
};

class Ledger {
public:
    // The end of a round: a sum, or else the reason why the route failed.
    struct Ending {
        Round round;
        Moduli moduli;
        std::optional<Tally> sum;
        std::string failure = {};
        double work = 0;  // that the sum took, or was thought to take
    };
    struct NotBegun {};
    using Outcome = std::variant<NotBegun, Ending, Answer>;

    Ledger() = default;
    Ledger(const Ledger&) = delete;
    Ledger& operator=(const Ledger&) = delete;
    virtual ~Ledger() = default;

    // Works until there is something to decide, or an answer. One of the next three then follows.
    virtual Outcome work() = 0;
    virtual void begin(Round round, std::size_t blocks_of_primes, double estimated_work) = 0;
    virtual Answer answer_part(std::size_t number, const Problem& part) = 0;  // of a route by theorems
    virtual void close(const Answer& /*answer*/) {}
    virtual void give_up(const Round& /*last*/) {}
};

// The calling thread must be attached to `control`. Throws GaveUp, LimitReached and Cancelled.
class Driver {
public:
    Driver(const Problem& problem, RouteOptions options, Control& control, ThreadPool& pool);

    // Takes this route and no other.
    void confine_to(RankedRoute route);

    // The best guess runs at once, for some milliseconds, and most small problems end there. Then it is also
    // the first route of every ledger. A reduction takes its place.
    const std::optional<Answer>& sprint();

    void begin(Ledger& ledger);
    Answer run(Ledger& ledger);

private:
    const RankedRoute* route(std::size_t number);
    bool is_new(const Route& route) const;
    const std::optional<Reduction>& reduction();
    Answer follow_reduction(Ledger& ledger);

    const Problem& problem_;
    RouteOptions options_;
    Control& control_;
    ThreadPool& pool_;
    Candidates candidates_;
    std::optional<std::optional<Reduction>> reduction_;  // once it is looked for
    bool has_sprinted_ = false;
    std::optional<Answer> sprint_answer_;
    std::vector<RankedRoute> routes_;  // in the order in which they are taken
    std::vector<Method> races_left_;   // the next one last
};

// 2^16 primes: no function that can be printed needs more, so a failure beyond is a fault.
constexpr std::size_t most_blocks = 1U << 13U;

// The driver with its ledger in memory: on the routes of its choice, or on a given one.
Answer compute(const Problem& problem, const RouteOptions& options, Control& control, ThreadPool& pool);
Answer follow(const Problem& problem, const RankedRoute& route, Control& control, ThreadPool& pool);

// compute() on one thread, which gives up after so much work.
Answer compute_within(std::uint64_t work, const Problem& problem, const RouteOptions& options,
                      Control& control);

// Options that keep the driver from theorems, and from falling back on the paper's method.
RouteOptions only(Method method, bool keep_basis = false);

}  // namespace topzeta::engine
