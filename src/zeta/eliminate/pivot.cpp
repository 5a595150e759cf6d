#include "zeta/eliminate/pivot.hpp"

#include "zeta/eliminate/block.hpp"
#include "zeta/eliminate/defects.hpp"
#include "zeta/eliminate/schur.hpp"

namespace topzeta::engine {
namespace {

bool lies_in(const Defect& entry, const Defect& pivot, Reach reach, bool is_alternating) {
    if (is_alternating) {
        return entry.row == pivot.row || entry.row == pivot.column || entry.column == pivot.row ||
               entry.column == pivot.column;
    }
    return reach == Reach::row ? entry.row == pivot.row : entry.column == pivot.column;
}

bool rules(State& state, const Defect& pivot, const std::vector<Defect>& defects, Reach reach,
           bool is_alternating) {
    const Defect* const rival = &pivot;
    return std::ranges::all_of(defects, [&](const Defect& other) {
        return &other == &pivot || !lies_in(other, pivot, reach, is_alternating) ||
               is_outdone(state, other, {&rival, 1});
    });
}

// Units of small height bring no bad primes.
bool is_simpler_entry(const Defect& a, const Defect& b) {
    const auto key = [](const Defect& defect) {
        return std::pair(defect.rest ? defect.rest->size() : 0, defect.unit != 1 && defect.unit != -1);
    };
    return key(a) < key(b);
}

// Returns whether it has removed an entry or taken a pivot.
bool settle(State& state, Kernel& kernel, PolynomialCache& cache) {
    std::vector<Defect> defects = defects_of(state, kernel, cache);
    const std::size_t entries = defects.size();
    std::erase_if(defects, [&](const Defect& defect) {
        if (!is_outdone(state, defect, {})) return false;
        kernel.entries(defect.row, defect.column) = nullptr;
        if (kernel.is_alternating) kernel.entries(defect.column, defect.row) = nullptr;
        return true;
    });
    std::ranges::stable_sort(defects, is_simpler_entry);
    const Defect* half_pivot = nullptr;
    Reach half_reach = Reach::row;
    for (const Defect& pivot : defects) {
        if (pivot.rest || !state.cone.is_nonnegative(pivot.form)) continue;
        const bool rules_row = rules(state, pivot, defects, Reach::row, kernel.is_alternating);
        const bool rules_column =
            kernel.is_alternating ? rules_row : rules(state, pivot, defects, Reach::column, false);
        if (rules_row && rules_column) {
            take_pivot(state, kernel, pivot.row, pivot.column, Reach::both, cache);
            return true;
        }
        if (half_pivot == nullptr && (rules_row || rules_column)) {
            half_pivot = &pivot;
            half_reach = rules_row ? Reach::row : Reach::column;
        }
    }
    if (half_pivot != nullptr)
        take_pivot(state, kernel, half_pivot->row, half_pivot->column, half_reach, cache);
    return half_pivot != nullptr || defects.size() < entries;
}

// The entries among which the largest defect of a kernel is found, if it is positive.
struct Contest {
    std::size_t kernel = 0;
    std::vector<Defect> candidates = {};

    // A candidate that is not exact becomes an atom in its own branch, and a condition in the others.
    std::size_t price() const {
        std::size_t total = 0;
        for (const Defect& defect : candidates) total += 2 + (defect.rest ? defect.rest->size() : 0);
        return total;
    }
};

// Each one that leaves is outdone by some that stay, or that leave later.
Contest contest_in(State& state, std::size_t kernel, PolynomialCache& cache) {
    std::vector<Defect> entries = defects_of(state, state.kernels[kernel], cache);
    std::ranges::stable_sort(entries, is_simpler_entry);
    std::vector<const Defect*> kept;
    for (const Defect& entry : entries) {
        if (!is_outdone(state, entry, kept)) kept.push_back(&entry);
    }
    for (std::size_t k = kept.size(); k-- > 0;) {
        const Defect& entry = *kept[k];
        const auto place = kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(k));
        if (!is_outdone(state, entry, kept)) kept.insert(place, &entry);
    }
    Contest contest{kernel};
    for (const Defect* entry : kept) contest.candidates.push_back(*entry);
    return contest;
}

Contest cheapest_contest(State& state, PolynomialCache& cache) {
    Contest best = contest_in(state, 0, cache);
    for (std::size_t k = 1; k < state.kernels.size(); ++k) {
        if (Contest other = contest_in(state, k, cache); other.price() < best.price())
            best = std::move(other);
    }
    return best;
}

void require_at_most(State& state, const Defect& defect, const LinearForm& bound, bool strict) {
    state.require_unit(defect.unit);
    if (defect.rest) {
        state.conditions.push_back({defect.rest, defect.form - bound, strict});
    } else {
        state.require(bound - defect.form, strict);
    }
}

}  // namespace

bool settle_kernels(State& state, PolynomialCache& cache) {
    bool changed = false;
    for (Kernel& kernel : std::exchange(state.kernels, {})) {
        bool is_new = false;
        while (settle(state, kernel, cache)) is_new = true;
        changed = changed || is_new;
        for (Kernel& part : connected_parts(std::move(kernel))) state.kernels.push_back(std::move(part));
    }
    return changed;
}

// A tie goes to no pivot, and otherwise to the earlier candidate.
std::vector<State> split_by_pivot(State state, PolynomialCache& cache) {
    if (Kernel& last = state.kernels.back(); last.is_block) {
        if (last.entries.rows() > last.entries.columns()) transpose(last);
        return integrate_last_kernel_as_block(std::move(state), cache);
    }
    const Contest contest = cheapest_contest(state, cache);
    const std::vector<Defect>& candidates = contest.candidates;
    const auto is_never_negative = [&](const Defect& defect) {
        return !defect.rest && state.cone.is_nonnegative(defect.form);
    };
    const bool needs_pivot = std::ranges::any_of(candidates, is_never_negative);
    std::vector<State> children;
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        const Defect& pivot = candidates[k];
        State child = state;
        const LinearForm defect = pivot.rest ? pivot.form - child.value(pivot.rest) : pivot.form;
        if (!needs_pivot) child.require(defect, true);
        for (std::size_t other = 0; other < candidates.size(); ++other) {
            if (other != k) require_at_most(child, candidates[other], defect, other < k);
        }
        if (!child.cone.is_empty())
            take_pivot(child, child.kernels[contest.kernel], pivot.row, pivot.column, Reach::both, cache);
        add_child(children, std::move(child));
    }
    if (needs_pivot) return children;
    for (const Defect& candidate : candidates) require_at_most(state, candidate, {}, false);
    state.kernels.erase(state.kernels.begin() + static_cast<std::ptrdiff_t>(contest.kernel));
    add_child(children, std::move(state));
    return children;
}

}  // namespace topzeta::engine
