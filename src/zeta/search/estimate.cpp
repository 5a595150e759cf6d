#include "zeta/search/estimate.hpp"

#include "base/random.hpp"
#include "zeta/search/node.hpp"

namespace topzeta::engine {
namespace {

struct Sample {
    Task task;
    double stands_for = 1;
};

// The costs below are rough, from profiles of algebras of rank 6 and 7. They are functions of the task, and
// not readings of spent(), which depends on what the caches hold.

struct Size {
    double terms = 1;
    double longest = 1;
    double rays = 1;
};

constexpr Size least_swollen{0, 60, 1500};
constexpr std::size_t many_branches = 16;

Size size_of(const Task& task) {
    Size size;
    const auto add = [&](std::size_t terms) {
        size.terms += static_cast<double>(terms);
        size.longest = std::max(size.longest, static_cast<double>(terms));
    };
    if (const auto* state = std::get_if<State>(&task.integral)) {
        size.rays += static_cast<double>(state->cone.rays().rows());
        for (const Condition& condition : state->conditions) add(condition.polynomial->size());
        for (const auto& [polynomial, is_index] : state->coordinates) add(is_index ? 0 : polynomial->size());
        for (const Kernel& kernel : state->kernels) {
            for (const Factored& entry : kernel.entries.entries()) add(entry ? entry->size() : 0);
        }
    } else if (const auto* toric = std::get_if<ToricTask>(&task.integral)) {
        const ToricDatum& datum = toric->integral.datum;
        size.rays += static_cast<double>(datum.cone.rays().rows());
        for (const ToricCondition& condition : datum.conditions) add(condition.polynomial.size());
    }
    return size;
}

double work_on_node(const Size& size) {
    return 600 + size.terms * (50 + 2 * size.longest) + size.rays * (30 + size.rays / 20);
}

double work_on_cone(const HalfOpenCone& cone) {
    const auto rays = static_cast<double>(cone.rays().rows());
    return 300 + rays * rays * 1.5;
}

// Where elimination stops or its polynomials swell, a sample would cost as much as many others. So it ends
// there, with a guess that makes such routes lose.
double work_on_hard_part(const Size& size) {
    return size.terms * size.terms * (100 * size.terms + size.rays * size.rays / 10);
}

// A rough guess at the relative size of the subtree. It affects only the variance of the estimate.
double importance(const Task& task) {
    const Size size = size_of(task);
    double guess = size.rays * size.rays * size.terms * size.terms;
    if (const auto* state = std::get_if<State>(&task.integral)) {
        for (const std::size_t coordinate : state->coordinate_of_variable)
            guess *= coordinate == State::none ? 1 : 1.5;
    }
    return std::min(guess, 1e100);
}

// Systematic sampling, in proportion to the share of the work that each sample is thought to carry.
std::vector<Sample> thin(std::vector<Sample> samples, std::size_t population, Random& random) {
    if (samples.size() <= population) return samples;
    std::vector<double> sizes;
    sizes.reserve(samples.size());
    for (const Sample& sample : samples) sizes.push_back(sample.stands_for * importance(sample.task));
    std::vector<double> sorted = sizes;
    std::sort(sorted.begin(), sorted.end());
    double total = 0;
    for (const double size : sorted) total += size;
    for (; population > 1 && sorted.back() * static_cast<double>(population) >= total; --population) {
        total -= sorted.back();  // this one survives for certain
        sorted.pop_back();
    }
    const double spacing = total / static_cast<double>(population);
    std::vector<Sample> survivors;
    double position = static_cast<double>(random.below(1024)) / 1024;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double chance = std::min(1.0, sizes[i] / spacing);
        position += chance;
        if (position < 1) continue;
        position -= 1;
        survivors.push_back({std::move(samples[i].task), samples[i].stands_for / chance});
    }
    return survivors;
}

// Returns the work on one node, and appends its children.
double visit(Sample sample, const Size& swollen, Workspace& workspace, std::vector<Sample>& children,
             Estimate& result) {
    const Size size = size_of(sample.task);
    if (size.longest > swollen.longest || size.rays > swollen.rays) return work_on_hard_part(size);
    sample.task.retries = 0;
    Node node(std::move(sample.task), workspace);
    double work = work_on_node(size);
    if (node.kind() == Node::Kind::failed) ++result.failures;
    if (node.kind() == Node::Kind::inner) {
        if (node.moves()[0].kind == Move::Kind::hand_over && !node.task().by_the_paper)
            return work_on_hard_part(size_of(node.task()));
        for (Task& child : node.children(0, workspace))
            children.push_back({std::move(child), sample.stands_for});
    }
    if (node.kind() == Node::Kind::end) {
        const auto add_cone = [&](const auto& piece) { work += work_on_cone(piece.cone); };
        BadPrimes ignored;
        if (node.task().topological) node.topological_pieces(workspace, add_cone);
        if (!node.task().topological) node.local_pieces(workspace, ignored, add_cone);
    }
    return work;
}

// Whatever else a task leads to, a failure included, is left for the samples to find.
std::optional<std::vector<Task>> children_by_elimination(const Task& task, Workspace& workspace) {
    if (const auto* cases = std::get_if<Cases>(&task.integral)) return cases->parts;
    if (!std::holds_alternative<State>(task.integral)) return std::nullopt;
    try {
        Node node(task, workspace);
        if (node.kind() != Node::Kind::inner) return std::nullopt;
        if (const Move::Kind move = node.moves()[0].kind;
            move != Move::Kind::eliminate && move != Move::Kind::pivot)
            return std::nullopt;
        return node.children(0, workspace);
    } catch (const GaveUp&) {
        return std::nullopt;
    }
}

}  // namespace

std::vector<Task> first_branches(Task task, Workspace& workspace) {
    std::vector<Task> tasks{std::move(task)};
    for (bool has_grown = true; has_grown && tasks.size() < many_branches;) {
        has_grown = false;
        for (Task& above : std::exchange(tasks, {})) {
            auto children =
                tasks.size() < many_branches ? children_by_elimination(above, workspace) : std::nullopt;
            has_grown = has_grown || children;
            if (children) {
                std::ranges::move(*children, std::back_inserter(tasks));
            } else {
                tasks.push_back(std::move(above));
            }
        }
    }
    return tasks;
}

Estimate estimate(std::span<const Task> tasks, Workspace& workspace, std::size_t population,
                  std::uint64_t seed) {
    Random random(seed);
    Estimate result;
    std::vector<Sample> level;
    Size swollen = least_swollen;
    for (const Task& task : tasks) {
        swollen.longest = std::max(swollen.longest, 2 * size_of(task).longest);
        swollen.rays = std::max(swollen.rays, 3 * size_of(task).rays);
        level.push_back({task});
    }
    level = thin(std::move(level), population, random);
    while (!level.empty()) {
        std::vector<Sample> next;
        for (Sample& sample : level) {
            const double stands_for = sample.stands_for;
            try {
                result.work += stands_for * visit(std::move(sample), swollen, workspace, next, result);
            } catch (const GaveUp&) {
                ++result.failures;
            }
        }
        level = thin(std::move(next), population, random);
    }
    return result;
}

}  // namespace topzeta::engine
