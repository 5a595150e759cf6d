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

// The work of one stage. Dense input of rank 8 stays below it, and sparse input needs a thousandth.
constexpr std::uint64_t stage_budget = 30'000'000;
// Divided by the number of shears, this gives the restarts of a descent: 40 at rank 3, and 10 at rank 6.
constexpr std::size_t restart_effort = 360;

using Stage = std::function<Frame(const Frame&)>;

Frame attempt(const Frame& frame, const Stage& stage) {
    return within_budget(stage_budget, [&] { return stage(frame); }).value_or(frame);
}

Frame simpler(const Frame& a, const Frame& b) {
    return complexity(b.algebra) < complexity(a.algebra) ? b : a;
}

// Shearing operators and choosing new generators help each other, so they take turns.
Frame descend(Frame frame, Shears allowed) {
    while (true) {
        Frame next = attempt(frame, [&](const Frame& f) { return sheared_sparse(f, allowed); });
        if (complexity(next.algebra) >= complexity(frame.algebra)) return frame;
        frame = std::move(next);
        if (frame.algebra.operators.empty()) return frame;
    }
}

Frame polish(const Frame& frame, Shears allowed) {
    return simpler(descend(frame, allowed), descend(attempt(frame, adapted_to_flags), allowed));
}

// Repeats a step for as long as it applies, all within one budget.
Frame exhaust(Frame frame, const std::function<std::optional<Frame>(const Frame&)>& step) {
    within_budget(stage_budget, [&] {
        while (auto next = step(frame)) frame = std::move(*next);
        return true;
    });
    return frame;
}

std::optional<Frame> split_over_any_field(const Frame& frame) {
    auto next = split_weight_class(frame);
    return next ? next : split_weight_class_by_extension(frame);
}

bool is_fully_split(const Frame& frame) { return weight_classes(frame).size() == frame.algebra.rank(); }

Frame shaken(const Frame& frame) {
    const std::size_t d = frame.algebra.rank();
    if (2 * weight_classes(frame).size() > d + 1) return frame;
    const auto shake = [&](const Frame& f) {
        return sheared_sparse(f, Shears::integral, restart_effort / (d * d));
    };
    return simpler(frame, attempt(frame, shake));
}

// Appends a unimodular frame, one of eigenvectors, and one of eigenvectors over a larger field.
void search_from(const Frame& start, bool may_extend_field, std::vector<Frame>& found) {
    if (is_fully_split(start)) return found.push_back(attempt(start, rescaled));
    const Frame unimodular = polish(descend(start, Shears::integral), Shears::integral);
    found.push_back(unimodular);
    const Frame split = exhaust(unimodular, split_weight_class);
    Frame sparse = polish(split, Shears::any);
    // Without symmetries, a local minimum that dense input has led to is seldom the best.
    if (complexity(sparse.algebra) < complexity(start.algebra)) sparse = shaken(sparse);
    found.push_back(attempt(sparse, rescaled));
    if (!may_extend_field) return;
    const auto extended = within_budget(stage_budget, [&] { return split_weight_class_by_extension(split); });
    if (!extended || !*extended) return;
    found.push_back(attempt(polish(exhaust(**extended, split_over_any_field), Shears::any), rescaled));
}

}  // namespace

std::size_t complexity(const Algebra& algebra) {
    std::size_t count = nonzero_constants(algebra).size() + Precedence(algebra).mutual_pairs();
    for (const std::size_t size : algebra.blocks) count += size * (size - 1) / 2;  // the variables
    return count;
}

std::vector<Frame> sparse_frames(const Algebra& algebra, Subobjects kind, bool may_extend_field) {
    const auto given =
        within_budget(stage_budget, [&] { return initial_frame(as_subalgebra_problem(algebra, kind)); });
    if (!given) return {};
    std::vector<Frame> found{*given};
    Frame start = *given;
    // The product itself is a better guide than the envelope of its multiplications, which forgets much.
    if (kind != Subobjects::subalgebras && kind != Subobjects::submodules && !is_fully_split(start)) {
        const std::vector<Frame> ring_frames = sparse_frames(algebra, Subobjects::subalgebras, false);
        const auto best =
            std::ranges::min_element(ring_frames, {}, [](const Frame& f) { return complexity(f.algebra); });
        if (best != ring_frames.end() && best != ring_frames.begin()) {
            start = simpler(start, attempt(start, [&](const Frame&) {
                                Frame frame = initial_frame(
                                    as_subalgebra_problem(change_basis(algebra, best->change), kind));
                                frame.change = frame.change * best->change;
                                return frame;
                            }));
        }
    }
    search_from(start, may_extend_field, found);
    return found;
}

}  // namespace topzeta::engine::basis_search
