#include "algebra/basis/search.hpp"

#include <functional>

#include "algebra/basis/flags.hpp"
#include "algebra/basis/orders.hpp"
#include "algebra/basis/rescale.hpp"
#include "algebra/basis/shears.hpp"
#include "algebra/basis/symmetries.hpp"
#include "algebra/basis/torus.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Divided by the number of shears, this gives the restarts of a descent: 40 at rank 3, and 10 at rank 6.
constexpr std::size_t restart_effort = 360;

Frame attempt(const Frame& frame, const std::function<Frame(const Frame&)>& stage) {
    return within_budget(stage_budget, [&] { return stage(frame); }).value_or(frame);
}

// Repeats a step for as long as it applies, all within one budget.
Frame exhaust(Frame frame, const std::function<std::optional<Frame>(const Frame&)>& step) {
    within_budget(stage_budget, [&] {
        while (auto next = step(frame)) frame = std::move(*next);
        return true;
    });
    return frame;
}

bool is_simpler(const Frame& a, const Frame& b) { return complexity(a.algebra) < complexity(b.algebra); }
Frame simpler(const Frame& a, const Frame& b) { return is_simpler(b, a) ? b : a; }
bool is_fully_split(const Frame& frame) { return weight_classes(frame).size() == frame.algebra.rank(); }

bool has_huge_constants(const Frame& frame) {
    return std::ranges::any_of(nonzero_constants(frame.algebra), is_huge, &Constant::value);
}

// Shearing and choosing new operators help each other, so they take turns.
Frame descend(Frame frame, Shears allowed, std::size_t restarts = 0) {
    if (has_huge_constants(frame)) return frame;
    do {
        Frame next = attempt(frame, [&](const Frame& f) { return sheared_sparse(f, allowed, restarts); });
        if (is_simpler(frame, next)) break;
        const bool gained = is_simpler(next, frame);
        frame = std::move(next);
        if (!gained) break;
    } while (!frame.algebra.operators.empty());
    return frame;
}

Frame adapted_to_flags(const Frame& frame) {
    return moved(frame, flag_basis(frame.algebra, weight_classes(frame)));
}

Frame polish(const Frame& frame, Shears allowed) {
    Frame descended = descend(frame, allowed);
    if (is_fully_split(descended)) return descended;
    return simpler(descended, descend(attempt(descended, adapted_to_flags), allowed));
}

std::optional<Frame> split_over_any_field(const Frame& frame) {
    auto next = split_weight_class(frame);
    return next ? next : split_weight_class_by_extension(frame);
}

// Appends a unimodular frame, one of eigenvectors, and one of eigenvectors over a larger field.
void search_from(const Frame& start, bool may_extend_field, std::vector<Frame>& found) {
    const std::size_t d = start.algebra.rank();
    if (is_fully_split(start)) return found.push_back(attempt(start, rescaled));
    found.push_back(polish(start, Shears::integral));

    const Frame split = exhaust(found.back(), split_weight_class);
    Frame sparse = polish(has_huge_constants(split) ? attempt(split, rescaled) : split, Shears::any);
    // With few symmetries, the first local minimum that dense input leads to is seldom the best.
    if (is_simpler(sparse, start) && 2 * weight_classes(sparse).size() <= d + 1) {
        sparse = descend(sparse, Shears::integral, restart_effort / (d * d));
    }
    found.push_back(attempt(sparse, rescaled));

    if (!may_extend_field) return;
    const Frame extended = exhaust(split, split_over_any_field);
    if (extended.algebra.field == split.algebra.field) return;
    found.push_back(attempt(is_fully_split(extended) ? extended : polish(extended, Shears::any), rescaled));
}

// The frame on a basis that `find` computes, if the budget suffices for both.
std::optional<Frame> frame_on(const Algebra& algebra, Subobjects kind,
                              const std::function<Matrix<Number>()>& find) {
    return within_budget(stage_budget, [&] {
        const Matrix<Number> change = find();
        Frame frame = initial_frame(as_subalgebra_problem(change_basis(algebra, change), kind));
        frame.change = frame.change * change;
        return frame;
    });
}

// For ideals the product is a better guide than the envelope of its multiplications, which forgets much.
// Dense input becomes triangular first, as every other stage is much cheaper then.
std::optional<Frame> prepared_frame(const Algebra& algebra, Subobjects kind) {
    if (kind != Subobjects::subalgebras && kind != Subobjects::submodules) {
        const std::vector<Frame> frames = sparse_frames(algebra, Subobjects::subalgebras, false);
        const auto best = std::ranges::min_element(frames, is_simpler);
        if (best == frames.end()) return std::nullopt;
        return frame_on(algebra, kind, [&] { return best->change; });
    }
    const Algebra problem = as_subalgebra_problem(algebra, kind);
    if (nonzero_constants(problem).size() <= 3 * problem.rank() * problem.rank()) return std::nullopt;
    return frame_on(algebra, kind, [&] { return flag_basis(problem, partition_by(block_numbers(problem))); });
}

}  // namespace

std::size_t complexity(const Algebra& algebra) {
    std::size_t count = nonzero_constants(algebra).size() + Orders(algebra).mutual_pairs();
    for (const std::size_t size : algebra.blocks) count += size * (size - 1) / 2;  // the variables
    return count;
}

std::vector<Frame> sparse_frames(const Algebra& algebra, Subobjects kind, bool may_extend_field) {
    std::vector<Frame> found;
    auto start =
        within_budget(stage_budget, [&] { return initial_frame(as_subalgebra_problem(algebra, kind)); });
    if (start) found.push_back(*start);
    if (!start || !is_fully_split(*start)) {
        auto prepared = prepared_frame(algebra, kind);
        if (prepared && (!start || is_simpler(*prepared, *start))) start = std::move(prepared);
    }
    within_budget(3 * stage_budget, [&] {
        if (start) search_from(*start, may_extend_field, found);
        return true;
    });
    return found;
}

}  // namespace topzeta::engine::basis_search
