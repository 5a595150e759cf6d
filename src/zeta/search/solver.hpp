// The main loop (section 4), for both methods and both stages.
//
// The paper collects all regular data before it evaluates any. Here each end of the tree goes through stage
// II at once, and the sums flow up, so memory grows with the depth of the tree and not with its size. A
// subtree that fails is dropped with its sum, and its root tries its next move.
#pragma once

#include "base/thread_pool.hpp"
#include "zeta/search/observer.hpp"

namespace topzeta::engine {

// The stage of the Control while a tree is summed. In a job, its own progress report takes over.
constexpr const char* summing_stage = "summing cones";

// One turn of the loop: node = sum + children.
struct Step {
    Tally sum;
    std::vector<Task> children = {};
};

class Solver {
public:
    // `weights` is the number of variables s_j.
    Solver(Control& control, ThreadPool& pool, const Moduli& moduli, std::size_t weights);

    // Throws GaveUp. `share` is the part of the whole work that the progress report credits to this task.
    Tally solve(Task task, double share = 1, Observer* observer = nullptr);

    // The same turns one by one, for a caller that keeps the tree itself. Both throw GaveUp.
    Node open(Task task);
    Step step(Node& node, std::size_t move, Observer* observer = nullptr);

    Workspace& workspace() { return own().workspace; }

private:
    struct PerThread {
        Workspace workspace;
        ModularIntegrator integrator;
        unsigned cache_epoch = 0;
    };

    PerThread& own() { return *threads_[pool_.size() == 1 ? 0 : ThreadPool::thread_number()]; }
    void trim_caches();
    Tally solve_all(std::vector<Task> tasks, double share, const std::vector<Observer*>& observers);
    void evaluate(const Node& node, Tally& tally, Observer* observer);

    Control& control_;
    ThreadPool& pool_;
    const Moduli& moduli_;
    std::size_t weights_;
    TorusGeometry geometry_;
    std::vector<std::unique_ptr<PerThread>> threads_;
};

}  // namespace topzeta::engine
