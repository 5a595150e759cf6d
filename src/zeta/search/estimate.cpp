#include "zeta/search/estimate.hpp"

#include <cmath>

#include "base/control.hpp"
#include "base/random.hpp"
#include "zeta/search/node.hpp"

namespace topzeta::engine {
namespace {

struct Sample {
    Task task;
    double stands_for = 1;
};

// Stage II for one cone, fitted to the cones of algebras of rank 6 and 7.
double work_on_cone(const HalfOpenCone& cone) {
    const auto rays = static_cast<double>(cone.rays().rows());
    return 2000 + 10 * rays * std::sqrt(rays) * 3;
}

// A rough guess at the relative size of the subtree. It affects only the variance of the estimate.
double importance(const Task& task) {
    double terms = 1;
    double rays = 1;
    if (const auto* state = std::get_if<State>(&task.integral)) {
        rays += static_cast<double>(state->cone.rays().rows());
        for (const Condition& condition : state->conditions)
            terms += static_cast<double>(condition.polynomial->size());
        for (const auto& [polynomial, is_index] : state->coordinates)
            terms += is_index ? 0 : static_cast<double>(polynomial->size());
    } else {
        const ToricDatum& datum = std::get<ToricTask>(task.integral).integral.datum;
        rays += static_cast<double>(datum.cone.rays().rows());
        for (const ToricCondition& condition : datum.conditions)
            terms += static_cast<double>(condition.polynomial.size());
    }
    return rays * terms * terms;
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

}  // namespace

Estimate estimate(Task task, Workspace& workspace, std::size_t population, std::uint64_t seed) {
    Random random(seed);
    Estimate result;
    std::vector<Sample> level;
    level.push_back({std::move(task)});
    while (!level.empty()) {
        std::vector<Sample> next;
        for (Sample& sample : level) {
            const std::uint64_t before = spent();
            double work = 0;
            try {
                const Node node(std::move(sample.task), workspace);
                if (node.kind() == Node::Kind::failed) ++result.failures;
                if (node.kind() == Node::Kind::inner) {
                    for (Task& child : node.children(0, workspace))
                        next.push_back({std::move(child), sample.stands_for});
                }
                const auto add_cone = [&](const auto& piece) { work += work_on_cone(piece.cone); };
                BadPrimes ignored;
                if (node.kind() == Node::Kind::end && node.task().topological)
                    node.topological_pieces(workspace, add_cone);
                if (node.kind() == Node::Kind::end && !node.task().topological)
                    node.local_pieces(workspace, ignored, add_cone);
            } catch (const GaveUp&) {
                ++result.failures;
            }
            result.work += sample.stands_for * (work + static_cast<double>(spent() - before));
        }
        level = thin(std::move(next), population, random);
    }
    return result;
}

}  // namespace topzeta::engine
