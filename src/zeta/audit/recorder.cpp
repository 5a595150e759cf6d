#include "zeta/audit/recorder.hpp"

namespace topzeta::engine {
namespace {

// For each of the parts; nothing if they do not fit. A single part continues the branch.
std::optional<Allowance> divide_allowance(Allowance allowance, std::size_t parts) {
    if (parts <= 1) return allowance;
    if (allowance.levels == 0 || allowance.branches < parts) return std::nullopt;
    if (allowance.branches != Allowance::unlimited) allowance.branches = allowance.branches / parts - 1;
    --allowance.levels;
    return allowance;
}

std::size_t coordinate_count(const Task& task) {
    const auto* toric = std::get_if<ToricTask>(&task.integral);
    if (toric != nullptr) return toric->integral.datum.variables();
    const auto* state = std::get_if<State>(&task.integral);
    return state != nullptr ? state->coordinates.size() : 0;
}

}  // namespace

std::vector<Observer*> Recorder::split(std::size_t move, const std::vector<Task>& parts) {
    step_.abandoned_moves = move;
    step_.parts = parts.size();
    step_.adds_coordinate = !parts.empty() && coordinate_count(parts[0]) > coordinate_count(step_.task);
    parts_.clear();
    std::vector<Observer*> observers(parts.size());
    if (const auto allowance = divide_allowance(allowance_, parts.size())) {
        for (Observer*& observer : observers)
            observer = parts_.emplace_back(std::make_unique<Recorder>(recording_, *allowance)).get();
    }
    return observers;
}

void Recorder::see(const TorusVariety& variety, const Integer& euler_characteristic) {
    const Field& field = std::get<ToricTask>(step_.task.integral).integral.datum.field;
    branch_.characteristics.push_back(
        {variety, euler_characteristic, recording_.geometry.euler_method(variety, field)});
}

void Recorder::end(const Node& node, const Tally& tally) {
    step_.kind = node.kind();
    step_.culprits = node.culprits();
    if (node.kind() != Node::Kind::nothing) step_.task = node.task();
    if (node.kind() == Node::Kind::inner) step_.move = node.moves()[step_.abandoned_moves];
    statistics_ = tally.statistics;
    if (step_.parts == 1) return;  // the share is that of the part
    auto share = share_of(recording_.problem, recording_.route, tally, recording_.moduli, recording_.pool);
    if (share) branch_.share = std::move(*share);
    is_complete_ = share.has_value();
}

std::optional<Branch> Recorder::take() {
    if (!is_complete_) return std::nullopt;
    for (const auto& recorder : parts_) {
        std::optional<Branch> part = recorder->take();
        if (!part) return std::nullopt;
        if (step_.parts == 1) {
            branch_ = std::move(*part);
        } else {
            branch_.parts.push_back(std::move(*part));
        }
    }
    branch_.as_split = std::move(as_split_);
    branch_.statistics = statistics_;
    branch_.steps.insert(branch_.steps.begin(), std::move(step_));
    return std::move(branch_);
}

}  // namespace topzeta::engine
