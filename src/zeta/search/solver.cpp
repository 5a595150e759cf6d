#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// For each thread. Refilling a cache of this size takes a fraction of a second, and it lasts many seconds.
constexpr std::size_t polynomial_cache_bytes = std::size_t{24} << 20U;

Statistics::Counter counter_of(Move::Kind kind) {
    switch (kind) {
        case Move::Kind::extend_field:
            return Statistics::field_extensions;
        case Move::Kind::hand_over:
            return Statistics::hand_overs;
        case Move::Kind::balance:
            return Statistics::balance_steps;
        case Move::Kind::reduce:
            return Statistics::reductions;
        default:
            return Statistics::elimination_steps;
    }
}

}  // namespace

Solver::Solver(Control& control, ThreadPool& pool, const Moduli& moduli, std::size_t weights)
    : control_(control), pool_(pool), moduli_(moduli), weights_(weights) {
    while (threads_.size() < pool.size())
        threads_.push_back(std::make_unique<PerThread>(PerThread{{geometry_}, ModularIntegrator(moduli)}));
}

// Invariant: a step adds up to its node, whichever move made it.
Tally Solver::solve(Task task, double share, Observer* observer) {
    if (observer != nullptr) observer->begin(task);
    Node node = open(std::move(task));
    for (std::size_t move = 0;; ++move) {
        try {
            auto [sum, children] = step(node, move, observer);
            const auto observers = observer != nullptr && node.kind() == Node::Kind::inner
                                       ? observer->split(move, children)
                                       : std::vector<Observer*>();
            sum.add(solve_all(std::move(children), move == 0 ? share : 0, observers), moduli_);
            if (observer != nullptr) observer->end(node, sum);
            return std::move(sum);
        } catch (const GaveUp&) {
            if (move + 1 >= node.moves().size()) throw;
        }
    }
}

Node Solver::open(Task task) {
    trim_caches();
    Node node(std::move(task), workspace());
    if (node.kind() == Node::Kind::failed) throw GaveUp(node.failure());
    return node;
}

Step Solver::step(Node& node, std::size_t move, Observer* observer) {
    Step step{Tally(weights_)};
    step.sum.bad_primes = node.prefactor().bad_primes;
    if (node.kind() == Node::Kind::end) evaluate(node, step.sum, observer);
    if (node.is_spoilt_by(step.sum.bad_primes)) throw GaveUp(node.failure());
    if (node.kind() != Node::Kind::inner) return step;
    step.children = node.children(move, workspace());
    step.sum.statistics.counts[counter_of(node.moves()[move].kind)] = 1;
    step.sum.statistics.counts[Statistics::backtracks] = move;
    return step;
}

Tally Solver::solve_all(std::vector<Task> tasks, double share, const std::vector<Observer*>& observers) {
    if (tasks.empty()) control_.advance(share);
    Tally total(weights_);
    std::mutex mutex;
    pool_.for_each(tasks.size(), [&](std::size_t i) {
        Tally part = solve(std::move(tasks[i]), share / static_cast<double>(tasks.size()),
                           observers.empty() ? nullptr : observers[i]);
        const std::lock_guard lock(mutex);
        total.add(std::move(part), moduli_);
    });
    return total;
}

void Solver::evaluate(const Node& node, Tally& tally, Observer* observer) {
    Statistics& statistics = tally.statistics;
    const auto count = [&](const auto& piece) {
        if (observer != nullptr) observer->see(piece);
        statistics.counts[Statistics::cones] += 1;
        statistics.most_rays = std::max<std::uint64_t>(statistics.most_rays, piece.cone.rays().rows());
        control_.count_pieces(1);
    };
    if (std::holds_alternative<ToricTask>(node.task().integral))
        statistics.counts[Statistics::regular_data] = 1;
    if (node.task().topological) {
        const auto add = [&](const TopologicalPiece& piece) {
            statistics.counts[Statistics::faces] += tally.topological.add(piece, own().integrator);
            count(piece);
        };
        node.topological_pieces(workspace(), add, [&](const TorusVariety& variety, const Integer& value) {
            if (observer != nullptr) observer->see(variety, value);
        });
    } else {
        node.local_pieces(workspace(), tally.bad_primes, [&](const LocalPiece& piece) {
            tally.local.add(piece);
            count(piece);
        });
    }
}

void Solver::trim_caches() {
    PerThread& thread = own();
    const bool memory_is_short =
        std::exchange(thread.cache_epoch, control_.cache_epoch()) != control_.cache_epoch();
    if (memory_is_short || thread.workspace.polynomials.bytes() > polynomial_cache_bytes)
        thread.workspace.polynomials.clear();
    if (!memory_is_short) return;
    thread.workspace.resolutions.clear();
    thread.integrator.clear();
    geometry_.clear();
}

}  // namespace topzeta::engine
