#include "zeta/audit/derivation.hpp"

#include <charconv>

#include "zeta/audit/recorder.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// A share keeps poles that cancel in the answer, so it tends to need more primes than the answer does.
constexpr std::size_t first_blocks_for_shares = 4;

struct Subtree {
    Task task;
    Statistics statistics;
};

// Follows one path down the tree. Only the whole run tells which moves on the way succeed.
class Locator : public Observer {
public:
    explicit Locator(std::span<const std::size_t> path) : path_(path) {}

    void begin(const Task& task) override {
        if (path_.empty()) found_ = Subtree{task, {}};
    }

    std::vector<Observer*> split(std::size_t /*move*/, const std::vector<Task>& tasks) override {
        const std::size_t parts = tasks.size();
        std::vector<Observer*> observers(parts);
        next_.reset();
        if (path_.empty()) return observers;
        const std::size_t part = parts == 1 ? 0 : path_[0];
        if (part < parts) {
            next_ = std::make_unique<Locator>(path_.subspan(parts == 1 ? 0 : 1));
            observers[part] = next_.get();
        }
        return observers;
    }

    void end(const Node& /*node*/, const Tally& tally) override {
        if (found_) found_->statistics = tally.statistics;
        if (next_) found_ = std::move(next_->found_);
    }

    std::optional<Subtree>& found() { return found_; }

private:
    std::span<const std::size_t> path_;
    std::unique_ptr<Locator> next_;
    std::optional<Subtree> found_;
};

Subtree locate(const Problem& problem, const Task& start, const BranchPath& path, Control& control,
               ThreadPool& pool) {
    const Moduli moduli(1);
    Locator locator(path);
    control.begin_stage("finding the node");
    Solver(control, pool, moduli, problem.weights()).solve(start, 1, &locator);
    std::optional<Subtree>& found = locator.found();
    if (!found)
        throw InputError("the derivation has no node " + branch_name(path) +
                         "; a node keeps its number only under the same input and options");
    return std::move(*found);
}

Allowance allowance_for(const Excerpt& excerpt, const Statistics& statistics) {
    if (excerpt.depth) return {.levels = *excerpt.depth};
    const bool is_small = statistics.steps() + statistics.counts[Statistics::cones] <= excerpt.whole_up_to;
    return is_small ? Allowance() : Allowance{.branches = excerpt.summary};
}

}  // namespace

std::string branch_name(const BranchPath& path) {
    std::string name = "1";
    for (const std::size_t part : path) name += '.' + std::to_string(part + 1);
    return name;
}

BranchPath parse_branch_name(std::string_view name) {
    BranchPath path;
    for (std::size_t dot = name.find('.'); dot != std::string_view::npos; dot = name.find('.', dot + 1)) {
        std::size_t number = 0;
        std::from_chars(name.data() + dot + 1, name.data() + name.size(), number);
        path.push_back(std::max<std::size_t>(number, 1) - 1);
    }
    if (branch_name(path) != name)
        throw InputError("a node has a number such as 1 or 1.3.2, which starts with 1");
    return path;
}

Derivation derive(const Problem& problem, const Answer& answer, const Excerpt& excerpt, Control& control,
                  ThreadPool& pool) {
    TorusGeometry geometry;
    PolynomialCaches caches;
    const Task start = root_task(problem, answer.route, caches);
    if (answer.route.by_theorems) {
        if (excerpt.top.empty()) return {start, {}, Branch()};
        throw InputError("theorems give this answer, so there is no node " + branch_name(excerpt.top) +
                         "; --keep-basis integrates instead");
    }
    const Subtree subtree = excerpt.top.empty() ? Subtree{start, answer.statistics}
                                                : locate(problem, start, excerpt.top, control, pool);
    for (std::size_t blocks = first_blocks_for_shares; blocks <= most_blocks; blocks *= 4) {
        const Moduli moduli(blocks);
        const Recording recording{problem, answer.route, moduli, geometry, pool};
        Recorder recorder(recording, allowance_for(excerpt, subtree.statistics));
        control.begin_stage("recording the derivation");
        Solver(control, pool, moduli, problem.weights()).solve(subtree.task, 1, &recorder);
        if (std::optional<Branch> top = recorder.take()) {
            ensure(!excerpt.top.empty() || with_offset(problem, answer.route, top->share) == answer.zeta,
                   "the derivation does not give the answer");
            return {start, excerpt.top, std::move(*top)};
        }
    }
    throw InternalError("a recovered share fails its check");
}

}  // namespace topzeta::engine
