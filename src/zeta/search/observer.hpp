// How `explain` follows the main loop. An observer sees what is computed and changes nothing.
#pragma once

#include "zeta/search/node.hpp"
#include "zeta/search/tally.hpp"

namespace topzeta::engine {

// Watches one node. Its calls come from one thread, in the order below, but the observers of different nodes
// run at the same time.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    virtual void begin(const Task& /*not_yet_simplified*/) {}

    // At an inner node. Returns an observer for each part, or null where that is of no interest.
    // A second call means that the earlier move was abandoned, with all that its observers saw.
    virtual std::vector<Observer*> split(std::size_t move, const std::vector<Task>& parts) = 0;

    // At an end.
    virtual void see(const TorusVariety& /*variety*/, const Integer& /*euler_characteristic*/) {}
    virtual void see(const TopologicalPiece& /*piece*/) {}
    virtual void see(const LocalPiece& /*piece*/) {}

    // With the sum over the subtree. Not called if the node fails.
    virtual void end(const Node& /*node*/, const Tally& /*tally*/) {}
};

}  // namespace topzeta::engine
