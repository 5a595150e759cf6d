#include "zeta/search/reserve.hpp"

namespace topzeta::engine {
namespace {

// For the algebras of rank 7, the best basis is nearly always among the first eight.
constexpr std::size_t most_candidates = 96;

constexpr std::size_t turn_of_other_order = 3;
constexpr std::size_t last_turns = 4 * most_candidates;
constexpr std::size_t no_turn = SIZE_MAX;

}  // namespace

std::size_t Reserve::turn_of(const Entry& entry, const Route* leader) {
    const Route& route = entry.route;
    if (leader == nullptr)
        return 2 * entry.basis + (route.is_favoured ? 0 : entry.start + 1) +
               (entry.is_turned ? last_turns : 0);
    const bool has_start = route.start == leader->start;
    const bool has_order = route.other_order == leader->other_order;
    if (has_start && has_order) return 2 * entry.basis;
    if (!same_basis(route, *leader)) return no_turn;
    if (has_start) return turn_of_other_order;
    return !entry.is_turned ? 1 : no_turn;
}

bool Reserve::ask_for_more() {
    std::optional<Route> route = asked_ < most_candidates ? candidates_.at(asked_, method_) : std::nullopt;
    if (!route) return false;
    ++asked_;
    if (last_ && same_basis(*route, last_->route)) {
        last_ = Entry{std::move(*route), last_->basis, last_->start + 1};
    } else {
        last_ = Entry{std::move(*route), last_ ? last_->basis + 1 : 0, 0};
    }
    // The paper's method knows one order and one start.
    if (method_ == Method::paper && last_->route.start != candidates_.at(0, method_).value().start)
        return true;
    Entry entry = *last_;
    if (admits_(entry.route)) waiting_.push_back(entry);
    entry.route.other_order = !entry.route.other_order;
    entry.is_turned = true;
    if (method_ == Method::automatic && admits_(entry.route)) waiting_.push_back(std::move(entry));
    return true;
}

std::optional<Route> Reserve::take(const Route* leader) {
    const auto turn = [&](const Entry& entry) { return turn_of(entry, leader); };
    for (;;) {
        const auto best = std::ranges::min_element(waiting_, {}, turn);
        const std::size_t earliest = best == waiting_.end() ? no_turn : turn(*best);
        // What the kind has not given yet is on the last basis or a later one.
        if (earliest > (last_ ? 2 * last_->basis : 0) && ask_for_more()) continue;
        if (earliest == no_turn) return std::nullopt;
        Route route = std::move(best->route);
        waiting_.erase(best);
        return route;
    }
}

}  // namespace topzeta::engine
