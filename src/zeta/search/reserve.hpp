// The routes that have not raced yet, and whose turn is next.
#pragma once

#include "zeta/search/candidates.hpp"

namespace topzeta::engine {

class Reserve {
public:
    // Each route of the kind, and for elimination also in the other order, as far as they are admitted.
    Reserve(Candidates& candidates, Method method, std::function<bool(const Route&)> admits)
        : candidates_(candidates), method_(method), admits_(std::move(admits)) {}

    // A route that is the leader on another basis, in the other order, or from another start. The starts come
    // first, as they differ most. Without a leader, any route, the best guesses first.
    std::optional<Route> take(const Route* leader);

private:
    struct Entry {
        Route route;
        std::size_t basis;       // numbered as the kind offers them,
        std::size_t start;       // and these for each basis
        bool is_turned = false;  // it is not in the order that the kind suggests
    };

    static std::size_t turn_of(const Entry& entry, const Route* leader);
    bool ask_for_more();

    Candidates& candidates_;
    Method method_;
    std::function<bool(const Route&)> admits_;
    std::vector<Entry> waiting_;
    std::optional<Entry> last_;  // that the kind gave
    std::size_t asked_ = 0;
};

}  // namespace topzeta::engine
