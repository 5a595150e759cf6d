#include "zeta/eliminate/pivot.hpp"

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

// The entries among which the largest defect of some part of a kernel is found, if it is positive.
struct Contest {
    std::size_t kernel = 0;
    Reach reach = Reach::both;
    std::vector<Defect> entries;
    std::vector<Defect> candidates = {};

    // A candidate that is not exact becomes an atom in its own branch, and a condition in the others.
    std::size_t price() const {
        std::size_t total = 0;
        for (const Defect& defect : candidates) total += 2 + (defect.rest ? defect.rest->size() : 0);
        return total;
    }
};

// Each one that leaves is outdone by some that stay, or that leave later.
void find_candidates(State& state, Contest& contest) {
    std::ranges::stable_sort(contest.entries, is_simpler_entry);
    std::vector<const Defect*> kept;
    for (const Defect& entry : contest.entries) {
        if (!is_outdone(state, entry, kept)) kept.push_back(&entry);
    }
    for (std::size_t k = kept.size(); k-- > 0;) {
        const Defect& entry = *kept[k];
        const auto place = kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(k));
        if (!is_outdone(state, entry, kept)) kept.insert(place, &entry);
    }
    for (const Defect* entry : kept) contest.candidates.push_back(*entry);
}

Contest cheapest_contest(State& state, PolynomialCache& cache) {
    std::optional<Contest> best;
    const auto consider = [&](Contest contest) {
        find_candidates(state, contest);
        if (!best || contest.price() < best->price()) best = std::move(contest);
    };
    for (std::size_t k = 0; k < state.kernels.size(); ++k) {
        const Kernel& kernel = state.kernels[k];
        const std::vector<Defect> defects = defects_of(state, kernel, cache);
        consider({k, Reach::both, defects});
        if (!kernel.goes_by_lines) continue;
        std::vector<Contest> rows(kernel.entries.rows(), {k, Reach::row, {}});
        std::vector<Contest> columns(kernel.entries.columns(), {k, Reach::column, {}});
        for (const Defect& defect : defects) {
            rows[defect.row].entries.push_back(defect);
            columns[defect.column].entries.push_back(defect);
        }
        for (Contest& line : rows) consider(std::move(line));
        for (Contest& line : columns) consider(std::move(line));
    }
    return std::move(best.value());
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
            take_pivot(child, child.kernels[contest.kernel], pivot.row, pivot.column, contest.reach, cache);
        add_child(children, std::move(child));
    }
    if (needs_pivot) return children;
    for (const Defect& candidate : candidates) require_at_most(state, candidate, {}, false);
    Kernel& kernel = state.kernels[contest.kernel];
    for (const Defect& entry : contest.entries) {
        kernel.entries(entry.row, entry.column) = nullptr;
        if (kernel.is_alternating) kernel.entries(entry.column, entry.row) = nullptr;
    }
    add_child(children, std::move(state));
    return children;
}

}  // namespace topzeta::engine
