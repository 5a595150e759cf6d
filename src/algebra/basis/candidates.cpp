#include "algebra/basis/candidates.hpp"

#include <set>
#include <tuple>

#include "algebra/basis/certificate.hpp"
#include "algebra/basis/orders.hpp"
#include "algebra/basis/search.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using namespace basis_search;

// Orders drawn for each basis: enough to meet nearly all good orders up to rank 6.
constexpr std::size_t orders_drawn = 96;

bool has_rational_constants(const Algebra& algebra) {
    return std::ranges::all_of(nonzero_constants(algebra),
                               [](const Constant& c) { return c.value.is_rational(); });
}

Basis certified_basis(const Algebra& problem, Frame frame, bool may_extend_field) {
    const Algebra before = embedded(problem, frame.algebra.field, frame.generator_image);
    BadPrimes bad_primes = certify(before, frame.change, frame.algebra);
    if (!same_field(problem.field, frame.algebra.field)) bad_primes.lose_track();
    if (may_extend_field && frame.algebra.field && has_rational_constants(frame.algebra)) {
        frame.algebra.field = nullptr;
        bad_primes.lose_track();
    }
    return {std::move(frame.change), std::move(frame.algebra), std::move(bad_primes)};
}

// The different frames that are nearly as sparse as the sparsest. One that needs a larger field for its
// constants does not push out one that does not.
std::vector<Frame> worth_a_trial(std::vector<Frame> frames, const Field& field) {
    const auto size = [](const Frame& frame) { return nonzero_constants(frame.algebra).size(); };
    std::size_t limit = SIZE_MAX;
    for (const Frame& frame : frames) {
        if (same_field(frame.algebra.field, field) || has_rational_constants(frame.algebra))
            limit = std::min(limit, size(frame) * 5 / 4 + 2);
    }
    std::vector<Frame> kept;
    for (Frame& frame : frames) {
        const auto same = [&](const Frame& other) {
            return same_field(other.algebra.field, frame.algebra.field) && other.change == frame.change;
        };
        if (size(frame) <= limit && std::ranges::none_of(kept, same)) kept.push_back(std::move(frame));
    }
    return kept;
}

// The sparsest first. Among equals a smaller field wins, then fewer bad primes, then smaller constants.
std::vector<Basis> ranked_bases(const Algebra& algebra, Subobjects kind, bool may_extend_field) {
    const Algebra problem = as_subalgebra_problem(algebra, kind);
    std::vector<Basis> bases;
    for (const Frame& frame : worth_a_trial(sparse_frames(algebra, kind, may_extend_field), problem.field)) {
        auto basis =
            within_budget(stage_budget, [&] { return certified_basis(problem, frame, may_extend_field); });
        if (basis) bases.push_back(std::move(*basis));
    }
    if (bases.empty()) {
        const auto identity = Matrix<Number>::identity(problem.rank());
        return {{identity, problem, certify(problem, identity, problem)}};
    }
    std::ranges::stable_sort(bases, {}, [&](const Basis& basis) {
        std::size_t heights = 0;
        for (const Constant& c : nonzero_constants(basis.algebra)) heights += height(c.value);
        const Integer bad = may_extend_field ? 1 : basis.bad_primes.product();
        return std::tuple(complexity(basis.algebra), degree(basis.algebra.field), bad, heights);
    });
    return bases;
}

// The blocks, and the places of the nonzero constants in the given order, whichever way the operators are
// listed.
using Pattern = std::vector<std::vector<std::size_t>>;
Pattern pattern(const Algebra& algebra, const std::vector<Constant>& constants,
                const std::vector<std::size_t>& order) {
    const std::size_t d = order.size();
    std::vector<std::size_t> place(d);
    for (std::size_t i = 0; i < d; ++i) place[order[i]] = i;
    Pattern result(1 + algebra.operators.size());
    for (const Constant& c : constants) {
        const std::size_t entry = place[c.left] * d + place[c.result];
        if (c.right < d)
            result[0].push_back(entry * d + place[c.right]);
        else
            result[1 + c.right - d].push_back(entry);
    }
    for (auto& places : result) std::ranges::sort(places);
    std::sort(result.begin() + 1, result.end());
    result.push_back(algebra.blocks);
    return result;
}

// The old names if the new basis only reorders the old, and otherwise f1, f2, ..
std::vector<std::string> element_names(const Matrix<Number>& change,
                                       const std::vector<std::string>& old_names) {
    const std::size_t d = old_names.size();
    const SparseRow entries = flatten(change);
    const bool reorders = entries.size() == d && std::ranges::all_of(entries, &Number::is_one, &Entry::value);
    std::vector<std::string> names(d);
    for (std::size_t i = 0; i < d; ++i)
        names[i] = reorders ? old_names[entries[i].index % d] : 'f' + std::to_string(i + 1);
    return names;
}

Basis reordered(const Basis& basis, const std::vector<std::size_t>& order) {
    const Matrix<Number> step = permutation_matrix(order);
    Basis result{step * basis.change, change_basis(basis.algebra, step), basis.bad_primes};
    result.algebra.names = element_names(result.change, basis.algebra.names);
    return result;
}

}  // namespace

std::vector<Basis> candidate_bases(const Algebra& algebra, Subobjects kind, bool may_extend_field,
                                   std::size_t how_many) {
    const std::vector<Basis> bases = ranked_bases(algebra, kind, may_extend_field);
    std::vector<Precedence> precedences;
    std::vector<std::vector<Constant>> constants;
    for (const Basis& basis : bases) {
        precedences.emplace_back(basis.algebra);
        constants.push_back(nonzero_constants(basis.algebra));
    }
    std::vector<Basis> candidates;
    std::set<Pattern> seen;
    for (std::size_t number = 0; number < orders_drawn; ++number) {
        for (std::size_t b = 0; b < bases.size(); ++b) {
            const auto order = precedences[b].order(number);
            if (!seen.insert(pattern(bases[b].algebra, constants[b], order)).second) continue;
            candidates.push_back(reordered(bases[b], order));
            if (candidates.size() >= how_many) return candidates;
        }
    }
    return candidates;
}

}  // namespace topzeta::engine
