#include "algebra/basis/candidates.hpp"

#include <set>
#include <tuple>

#include "algebra/basis/certificate.hpp"
#include "algebra/basis/orders.hpp"
#include "algebra/basis/search.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

using namespace basis_search;

// So many candidates follow the estimate of their cost. It is rough, so every second one after them is
// random.
constexpr std::size_t trusted_candidates = 5;

// The given order is not tried if its conditions are so many times longer than those of the best, as when
// eight further elements of an abelian summand follow a product. Just to write them down is exponential then.
constexpr std::uint64_t hopeless_ratio = 64;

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

bool only_reorders(const Matrix<Number>& change) {
    const SparseRow entries = flatten(change);
    return entries.size() == change.rows() && std::ranges::all_of(entries, &Number::is_one, &Entry::value);
}

// The elements keep their names if they are the user's, and are called f1, f2, .. otherwise.
Basis reordered(const Basis& basis, const Order& order) {
    const Matrix<Number> step = permutation_matrix(order);
    Basis result{step * basis.change, change_basis(basis.algebra, step), basis.bad_primes};
    const bool keeps_names = only_reorders(result.change);
    for (std::size_t i = 0; i < order.size(); ++i) {
        const auto row = result.change.row(i);
        const auto old = static_cast<std::size_t>(std::ranges::find(row, 1) - row.begin());
        result.algebra.names[i] = keeps_names ? basis.algebra.names[old] : 'f' + std::to_string(i + 1);
    }
    return result;
}

// A best-first walk through the orders of all bases. Orders with the same pattern of constants count as one.
class OrderWalk {
public:
    explicit OrderWalk(std::vector<Basis> bases) : bases_(std::move(bases)) {
        for (const Basis& basis : bases_) orders_.emplace_back(basis.algebra);
    }

    std::optional<Basis> next() {
        std::optional<Basis> basis;
        for (; !basis && begun_ < bases_.size(); ++begun_) basis = take(begun_, orders_[begun_].cheap());
        if (!basis && !std::exchange(has_given_order_, true)) basis = take_given_order();
        while (!basis && !waiting_.empty()) {
            const std::size_t taken = patterns_taken_.size();
            const std::size_t skipped =
                taken < trusted_candidates || taken % 2 == 0 ? 0 : random_.below(waiting_.size());
            const auto [b, order] =
                waiting_.extract(std::next(waiting_.begin(), static_cast<std::ptrdiff_t>(skipped))).mapped();
            basis = take(b, order);
        }
        return basis;
    }

private:
    std::optional<Basis> take(std::size_t b, const Order& order) {
        if (!patterns_taken_.insert(orders_[b].pattern(order)).second) return std::nullopt;
        for (const Order& next : orders_[b].neighbours(order))
            waiting_.emplace(orders_[b].terms(next), std::pair{b, next});
        return reordered(bases_[b], order);
    }

    // A basis from the literature often comes in an order that is known to work.
    std::optional<Basis> take_given_order() {
        const auto given = std::ranges::find_if(bases_, only_reorders, &Basis::change);
        if (given == bases_.end()) return std::nullopt;
        const auto b = static_cast<std::size_t>(given - bases_.begin());
        const Orders& orders = orders_[b];
        if (orders.terms(orders.given()) / hopeless_ratio > orders.terms(orders.cheap())) return std::nullopt;
        return take(b, orders.given());
    }

    std::vector<Basis> bases_;
    std::vector<Orders> orders_;
    std::multimap<std::uint64_t, std::pair<std::size_t, Order>> waiting_;  // by terms()
    std::set<Pattern> patterns_taken_;
    std::size_t begun_ = 0;  // the bases whose cheapest order is taken
    bool has_given_order_ = false;
    Random random_{1};
};

}  // namespace

BasisSource given_basis(Algebra algebra) {
    Basis basis{Matrix<Number>::identity(algebra.rank()), std::move(algebra), {}};
    for (const Number& c : basis.algebra.products.entries()) basis.bad_primes.require_integral(c);
    for (const Matrix<Number>& action : basis.algebra.operators) {
        for (const Number& c : action.entries()) basis.bad_primes.require_integral(c);
    }
    return [left = std::optional(std::move(basis))]() mutable { return std::exchange(left, std::nullopt); };
}

BasisSource candidate_bases(const Algebra& algebra, Subobjects kind, bool may_extend_field) {
    return [walk = std::make_shared<OrderWalk>(ranked_bases(algebra, kind, may_extend_field))] {
        return walk->next();
    };
}

}  // namespace topzeta::engine
