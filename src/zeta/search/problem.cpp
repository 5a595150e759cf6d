#include "zeta/search/problem.hpp"

#include "zeta/eliminate/residue_classes.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/integral/fixed_prime.hpp"
#include "zeta/search/kind.hpp"

namespace topzeta::engine {
namespace {

// Both bound a search that is otherwise exponential. They are not tuned: few cases come near them.
constexpr unsigned resumptions_per_branch = 8;
constexpr unsigned retries_per_branch = 2;

Task first_task(Task::Integral integral, const Route& route, bool topological, PolynomialCaches& caches) {
    if (route.method == Method::paper)
        return {.integral = std::move(integral), .topological = topological, .by_the_paper = true};
    if (const auto* toric = std::get_if<ToricTask>(&integral))
        integral = as_state(*toric, topological, caches);
    std::get<State>(integral).other_order = route.other_order;
    return {std::move(integral), topological, resumptions_per_branch, retries_per_branch};
}

State with_prime(Task::Integral integral, const Integer& prime, BaseRings rings, PolynomialCaches& caches) {
    const auto* toric = std::get_if<ToricTask>(&integral);
    return at_fixed_prime(
        toric != nullptr ? as_state(*toric, false, caches) : std::get<State>(std::move(integral)), prime,
        rings == BaseRings::prime_only ? residue_splits_per_branch : 0);
}

LocalZeta at_prime_of(const Problem& problem, LocalZeta zeta) {
    if (problem.prime.is_zero()) return zeta;
    return {value_at_prime(zeta, problem.prime), {}};
}

}  // namespace

std::size_t Problem::weights() const {
    const auto* integral = std::get_if<ToricIntegral>(&subject);
    return integral == nullptr ? 1 : integral->weight.slopes.size();
}

std::size_t Problem::rank() const {
    const auto* algebra = std::get_if<Algebra>(&subject);
    return algebra == nullptr ? 0 : algebra->rank();
}

Field Problem::field() const {
    if (const auto* algebra = std::get_if<Algebra>(&subject)) return algebra->field;
    if (const auto* matrix = std::get_if<PolynomialMatrix>(&subject)) return matrix->field;
    return std::get<ToricIntegral>(subject).datum.field;
}

bool same_basis(const Route& a, const Route& b) {
    if (!a.basis || !b.basis) return !a.basis && !b.basis;
    return same_field(a.basis->algebra.field, b.basis->algebra.field) && a.basis->change == b.basis->change;
}

bool same_route(const Route& a, const Route& b) {
    return a.method == b.method && a.start == b.start && a.other_order == b.other_order &&
           a.by_theorems == b.by_theorems && same_basis(a, b);
}

Task root_task(const Problem& problem, const Route& route, PolynomialCaches& caches, BaseRings rings) {
    Cases cases;
    if (route.by_theorems) return {std::move(cases), !problem.local};
    for (Task::Integral& integral : problem.kind->first_integrals(problem, route, caches)) {
        if (!problem.prime.is_zero())
            integral = with_prime(std::move(integral), problem.prime, rings, caches);
        cases.parts.push_back(first_task(std::move(integral), route, !problem.local, caches));
    }
    return cases.parts.size() == 1 ? std::move(cases.parts[0]) : Task{std::move(cases), !problem.local};
}

LocalZeta with_factor(const Problem& problem, const Route& route, LocalZeta sum) {
    if (const auto factor = problem.kind->formula(problem, route).factor) {
        sum.uniform = sum.uniform * *factor;
        for (auto& [variety, function] : sum.named) function = function * *factor;
    }
    return at_prime_of(problem, std::move(sum));
}

LocalZeta with_offset(const Problem& problem, const Route& route, LocalZeta share) {
    if (const auto offset = problem.kind->formula(problem, route).offset)
        share.uniform = share.uniform + at_prime_of(problem, {*offset, {}}).uniform;
    return share;
}

std::optional<LocalZeta> share_of(const Problem& problem, const Route& route, const Tally& tally,
                                  const Moduli& moduli, ThreadPool& pool) {
    LocalZeta share;
    if (problem.local) {
        // The index for the prime has its factor 1 - 1/q, like any other.
        share = tally.local.finish(
            pool, problem.kind->formula(problem, route).power + (problem.prime.is_zero() ? 0 : 1));
    } else if (auto function = tally.topological.value(problem.weights(), moduli)) {
        share.uniform = std::move(*function);
    } else {
        return std::nullopt;
    }
    return with_factor(problem, route, std::move(share));
}

std::optional<Answer> conclude(const Problem& problem, const Route& route, const Tally& tally,
                               const Moduli& moduli, ThreadPool& pool) {
    std::optional<LocalZeta> sum = share_of(problem, route, tally, moduli, pool);
    if (!sum) return std::nullopt;
    Answer answer{with_offset(problem, route, std::move(*sum)), tally.bad_primes, route, tally.statistics};
    if (problem.local && route.basis) answer.bad_primes.merge(route.basis->bad_primes);
    return answer;
}

}  // namespace topzeta::engine
