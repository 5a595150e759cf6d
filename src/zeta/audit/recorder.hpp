// The observer that keeps a node, and as much of the tree below it as it is allowed.
//
// A node divides its allowance evenly among its parts before they run, so the record does not depend on the
// threads, nor on the moves that are abandoned.
#pragma once

#include "zeta/audit/derivation.hpp"
#include "zeta/search/observer.hpp"

namespace topzeta::engine {

// What may be recorded below a branch.
struct Allowance {
    static constexpr std::size_t unlimited = SIZE_MAX;

    std::size_t branches = unlimited;
    std::size_t levels = unlimited;
};

// What the recorders of one run share.
struct Recording {
    const Problem& problem;
    const Route& route;
    const Moduli& moduli;
    TorusGeometry& geometry;
    ThreadPool& pool;
};

class Recorder : public Observer {
public:
    Recorder(const Recording& recording, Allowance allowance)
        : recording_(recording), allowance_(allowance) {}

    void begin(const Task& task) override { step_.task = as_split_ = task; }
    std::vector<Observer*> split(std::size_t move, const std::vector<Task>& parts) override;
    void see(const TorusVariety& variety, const Integer& euler_characteristic) override;
    void see(const TopologicalPiece& piece) override { branch_.topological_pieces.push_back(piece); }
    void see(const LocalPiece& piece) override { branch_.local_pieces.push_back(piece); }
    void end(const Node& node, const Tally& tally) override;

    // After the run. Nothing if the moduli were too few for some share.
    std::optional<Branch> take();

private:
    const Recording& recording_;
    Allowance allowance_;
    Task as_split_;
    RecordedStep step_;
    Statistics statistics_;
    Branch branch_;
    std::vector<std::unique_ptr<Recorder>> parts_;
    bool is_complete_ = true;
};

}  // namespace topzeta::engine
