#include "zeta/search/estimate.hpp"

#include <cmath>
#include <map>

#include "base/control.hpp"
#include "base/random.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/integral/forecast.hpp"
#include "zeta/search/node.hpp"

namespace topzeta::engine {
namespace {

// The first branches are split until none has more than this share of their rough sizes.
constexpr double largest_share = 1.0 / 8;
constexpr std::size_t many_branches = 256;

// With more variables a forecast can be a thousand times too high. It then only guides the sample.
constexpr std::size_t most_variables = 7;

// So many states are simplified for the first forecast, whatever the population.
constexpr std::size_t forecast_population = 32;

// A state is not followed if its forecast is below the first, or if its cone is so large that a step on it
// would cost as much as the rest of the sample.
constexpr double small_work = 3e5;
constexpr std::size_t most_rays = 1000;

// A sample is drawn in proportion to these powers of a guess. Higher ones trust it too far: a survivor that
// was thought small then stands for very many. They gave the least error on 43 routes of rank 6 and 7.
constexpr double power_of_rough_size = 0.3;
constexpr double power_of_forecast = 0.7;

// The paper's steps are not followed from a state of elimination either. They take this many forecasts.
constexpr double price_of_hand_over = 2;

// The tasks of the caller are copied only once they have survived a thinning.
template <class Held>
struct SampleOf {
    Held task;
    double stands_for = 1;
    bool is_forecast = false;  // it, or a task above it, has counted for Estimate::forecast
    double size = 0;           // a guess at the work below it
};
using Sample = SampleOf<Task>;

double rays_of(const HalfOpenCone& cone) { return static_cast<double>(cone.rays().rows()); }

// For a task that is not simplified, or has no forecast. It affects only the variance of the estimate.
double rough_size(const Task& task) {
    std::size_t terms = 1;
    std::size_t variables = 0;
    double rays = 1;
    if (const auto* state = std::get_if<State>(&task.integral)) {
        rays += rays_of(state->cone);
        variables = state->variable_count();
        for (const Condition& condition : state->conditions) terms += condition.polynomial->size();
        for (const Kernel& kernel : state->kernels) {
            variables += std::min(kernel.entries.rows(), kernel.entries.columns());
            for (const Factored& entry : kernel.entries.entries()) terms += entry ? entry->size() : 0;
        }
    } else if (const auto* toric = std::get_if<ToricTask>(&task.integral)) {
        const ToricDatum& datum = toric->integral.datum;
        rays += rays_of(datum.cone);
        for (const ToricCondition& condition : datum.conditions) terms += condition.polynomial.size();
    }
    return rays * static_cast<double>(terms * terms) * std::pow(2.0, std::min<std::size_t>(variables, 100));
}

// Systematic sampling, in proportion to the share of the work that each sample is thought to carry.
template <class Held>
std::vector<SampleOf<Held>> thin(std::vector<SampleOf<Held>> samples, std::size_t population, Random& random,
                                 double power = power_of_rough_size) {
    if (samples.size() <= population) return samples;
    std::vector<double> sizes;
    sizes.reserve(samples.size());
    for (const auto& sample : samples) sizes.push_back(sample.stands_for * std::pow(sample.size, power));
    std::vector<double> sorted = sizes;
    std::sort(sorted.begin(), sorted.end());
    double total = 0;
    for (const double size : sorted) total += size;
    for (; population > 1 && sorted.back() * static_cast<double>(population) >= total; --population) {
        total -= sorted.back();  // this one survives for certain
        sorted.pop_back();
    }
    const double spacing = total / static_cast<double>(population);
    std::vector<SampleOf<Held>> survivors;
    double position = static_cast<double>(random.below(1024)) / 1024;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double chance = std::min(1.0, sizes[i] / spacing);
        position += chance;
        if (position < 1) continue;
        position -= 1;
        samples[i].stands_for /= chance;
        survivors.push_back(std::move(samples[i]));
    }
    return survivors;
}

// Gives the sample a better size, if it can. False if there is no more to learn from it.
bool size_up(Sample& sample, Workspace& workspace, Estimate& result) {
    auto* state = std::get_if<State>(&sample.task.integral);
    if (state == nullptr) return true;
    if (!simplify_state(*state, workspace.polynomials.over(state->field), most_rays)) return false;
    if (!state->kernels.empty() || sample.task.by_the_paper) return true;
    sample.size = forecast(*state);
    const bool is_followed = sample.size >= small_work && state->cone.rays().rows() <= most_rays;
    if (is_followed && state->variable_count() > most_variables) return true;
    if (!std::exchange(sample.is_forecast, true)) result.forecast += sample.stands_for * sample.size;
    if (is_followed) return true;
    result.work += sample.stands_for * sample.size / (sample.size < small_work ? 1 : excess_of_forecast);
    return false;
}

// Returns the work on one node, and appends its children.
double visit(Sample& sample, Workspace& workspace, std::vector<Sample>& children, Estimate& result) {
    const std::uint64_t before = spent();
    sample.task.retries = 0;
    Node node(std::move(sample.task), workspace);
    double on_cones = 0;
    if (node.kind() == Node::Kind::failed) ++result.failures;
    if (node.kind() == Node::Kind::inner) {
        if (node.moves()[0].kind == Move::Kind::hand_over && !node.task().by_the_paper)
            return price_of_hand_over * sample.size;
        std::vector<Task> tasks = node.children(0, workspace);
        children.reserve(tasks.size());
        for (Task& child : tasks) {
            const double size = rough_size(child);
            children.push_back({std::move(child), sample.stands_for, sample.is_forecast, size});
        }
    }
    if (node.kind() == Node::Kind::end) {
        const auto add_cone = [&](const auto& piece) {
            on_cones += 300 + rays_of(piece.cone) * rays_of(piece.cone);
        };
        BadPrimes ignored;
        if (node.task().topological) node.topological_pieces(workspace, add_cone);
        if (!node.task().topological) node.local_pieces(workspace, ignored, add_cone);
    }
    return on_cones + static_cast<double>(spent() - before);
}

// Whatever else a task leads to, a failure included, is left for the samples to find.
std::optional<std::vector<Task>> children_by_elimination(const Task& task, Workspace& workspace) {
    if (const auto* cases = std::get_if<Cases>(&task.integral)) return cases->parts;
    if (!std::holds_alternative<State>(task.integral)) return std::nullopt;
    try {
        Node node(task, workspace);
        if (node.kind() != Node::Kind::inner) return std::nullopt;
        if (const Move::Kind move = node.moves()[0].kind;
            move != Move::Kind::eliminate && move != Move::Kind::shear && move != Move::Kind::pivot)
            return std::nullopt;
        return node.children(0, workspace);
    } catch (const GaveUp&) {
        return std::nullopt;
    }
}

}  // namespace

std::vector<Task> first_branches(Task task, Workspace& workspace) {
    std::vector<Task> tasks;
    std::multimap<double, Task> open;  // by rough size
    open.emplace(1, std::move(task));
    const auto is_lopsided = [&] {
        double total = 0;
        for (const auto& [size, branch] : open) total += size;
        return open.rbegin()->first > (open.size() < many_branches ? largest_share : 0.5) * total;
    };
    while (!open.empty() && is_lopsided()) {
        Task largest = std::move(open.extract(std::prev(open.end())).mapped());
        if (auto children = children_by_elimination(largest, workspace)) {
            for (Task& child : *children) open.emplace(rough_size(child), std::move(child));
        } else {
            tasks.push_back(std::move(largest));
        }
        if (static_cast<double>(tasks.size()) * largest_share >= 1) break;
    }
    tasks.reserve(tasks.size() + open.size());
    for (auto& [size, branch] : open) tasks.push_back(std::move(branch));
    return tasks;
}

Estimate estimate(std::span<const Task> tasks, Workspace& workspace, std::size_t population,
                  std::uint64_t seed, double hopeless) {
    Random random(seed);
    Estimate result;
    std::vector<Sample> level;
    std::vector<SampleOf<const Task*>> given;
    given.reserve(tasks.size());
    for (const Task& task : tasks) given.push_back({&task, 1, false, rough_size(task)});
    for (const auto& sample : thin(std::move(given), std::max(forecast_population, 2 * population), random))
        level.push_back({*sample.task, sample.stands_for, false, sample.size});
    bool is_complete = true;
    bool has_forecast = false;
    while (!level.empty()) {
        // Simplifying is dear, so each level is thinned before it as well.
        const std::size_t simplified =
            std::max(level[0].is_forecast ? 0 : forecast_population, 2 * population);
        std::vector<Sample> large;
        for (Sample& sample : thin(std::exchange(level, {}), simplified, random)) {
            const bool is_large = size_up(sample, workspace, result);
            is_complete = is_complete && sample.stands_for == 1;
            has_forecast = has_forecast || sample.is_forecast || sample.task.by_the_paper;
            if (is_large) large.push_back(std::move(sample));
            if (result.forecast > hopeless)
                return {result.forecast / excess_of_forecast, result.forecast, result.failures};
        }
        for (Sample& sample : thin(std::move(large), population, random, power_of_forecast)) {
            try {
                std::vector<Sample> children;
                const double work = sample.stands_for * visit(sample, workspace, children, result);
                // A block can have thousands, so no more are held than the next level can use.
                for (Sample& child :
                     thin(std::move(children), std::max(forecast_population, 2 * population), random))
                    level.push_back(std::move(child));
                result.work += work;
                result.forecast += sample.is_forecast ? 0 : work;
            } catch (const GaveUp&) {
                ++result.failures;
            }
        }
    }
    result.has_died_out = !is_complete && !has_forecast && result.failures == 0;
    return result;
}

}  // namespace topzeta::engine
