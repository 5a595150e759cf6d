#include "zeta/search/problem.hpp"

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
    std::get<State>(integral).reverse_ties = route.reverse_ties;
    return {std::move(integral), topological, resumptions_per_branch, retries_per_branch};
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

bool same_route(const Route& a, const Route& b) {
    const auto same_basis = [&] {
        return same_field(a.basis->algebra.field, b.basis->algebra.field) &&
               a.basis->change == b.basis->change;
    };
    return a.method == b.method && a.start == b.start && a.reverse_ties == b.reverse_ties &&
           (!a.basis || same_basis());
}

Task root_task(const Problem& problem, const Route& route, PolynomialCaches& caches) {
    Cases cases;
    for (Task::Integral& integral : problem.kind->first_integrals(problem, route, caches))
        cases.parts.push_back(first_task(std::move(integral), route, !problem.local, caches));
    return cases.parts.size() == 1 ? std::move(cases.parts[0]) : Task{std::move(cases), !problem.local};
}

std::optional<LocalZeta> share_of(const Problem& problem, const Route& route, const Tally& tally,
                                  const Moduli& moduli, ThreadPool& pool) {
    const Formula formula = problem.kind->formula(problem, route);
    LocalZeta share;
    if (problem.local) {
        share = tally.local.finish(pool, formula.power);
    } else if (auto function = tally.topological.value(problem.weights(), moduli)) {
        share.uniform = std::move(*function);
    } else {
        return std::nullopt;
    }
    if (!formula.factor) return share;
    share.uniform = share.uniform * *formula.factor;
    for (auto& [variety, function] : share.named) function = function * *formula.factor;
    return share;
}

std::optional<Answer> conclude(const Problem& problem, const Route& route, const Tally& tally,
                               const Moduli& moduli, ThreadPool& pool) {
    std::optional<LocalZeta> sum = share_of(problem, route, tally, moduli, pool);
    if (!sum) return std::nullopt;
    Answer answer{std::move(*sum), tally.bad_primes, route, tally.statistics};
    if (const auto offset = problem.kind->formula(problem, route).offset)
        answer.zeta.uniform = answer.zeta.uniform + *offset;
    if (problem.local && route.basis) answer.bad_primes.merge(route.basis->bad_primes);
    return answer;
}

}  // namespace topzeta::engine
