#include "zeta/theorems/reduce.hpp"

#include "arith/linear_algebra.hpp"
#include "arith/valuation.hpp"
#include "base/control.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine {
namespace {

// Up to these ranks the integrals take milliseconds wherever a theorem applies, and `explain` shows their
// derivation: for a problem that is split over Q, for a topological one of modules, and for any at all.
constexpr std::size_t easy_split_rank = 6;
constexpr std::size_t easy_topological_rank = 3;
constexpr std::size_t easy_rank = 2;

// A second or two. Input of rank 10 needs milliseconds.
constexpr std::uint64_t work_to_find_structure = 60'000'000;

bool apply_theorems(theorems::Plan& plan, const Problem& problem, Subobjects which, const Kind& submodules) {
    using namespace theorems;
    const auto& algebra = std::get<Algebra>(problem.subject);
    if (which != Subobjects::subalgebras || is_zero(algebra.products)) {
        return (plan.local || algebra.rank() > easy_topological_rank) &&
               by_blocks(plan, as_subalgebra_problem(algebra, which), submodules);
    }
    if (!algebra.operators.empty() || algebra.blocks.size() != 1) return false;
    if (algebra.rank() > easy_split_rank &&
        ((!algebra.field && by_symplectic_form(plan, algebra)) || by_abelian_summand(plan, algebra)))
        return true;
    if (algebra.field) return false;
    if (by_cubic_ring(plan, algebra)) return true;
    std::optional<Algebra> form = plan.local ? split_form(plan, algebra) : scaled_by_roots(plan, algebra);
    if (form) plan.multiply_by_part(*problem.kind, std::move(*form));
    plan.has_form = form.has_value();
    return plan.has_form;
}

}  // namespace

std::optional<Reduction> reduce_subobjects(const Problem& problem, Subobjects which, const Kind& submodules) {
    if (problem.rank() <= easy_rank) return std::nullopt;
    theorems::Plan plan{problem.local, problem.prime};
    const auto applies = within_budget(work_to_find_structure,
                                       [&] { return apply_theorems(plan, problem, which, submodules); });
    if (!applies.value_or(false)) return std::nullopt;
    if (!problem.prime.is_zero() && !holds_at(plan.bad_primes, problem.prime)) return std::nullopt;
    if (problem.rank() <= easy_split_rank && plan.fields.size() == 1 && !plan.has_form) return std::nullopt;
    return as_reduction(std::move(plan));
}

}  // namespace topzeta::engine
