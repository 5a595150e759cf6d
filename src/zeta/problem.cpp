#include "zeta/problem.hpp"

#include "zeta/eliminate/start.hpp"
#include "zeta/toric/initial_datum.hpp"

namespace topzeta::engine {
namespace {

// Both bound a search that is otherwise exponential. They are not tuned: few cases come near them.
constexpr unsigned resumptions_per_branch = 8;
constexpr unsigned retries_per_branch = 2;

}  // namespace

std::size_t Problem::weights() const {
    const auto* integral = std::get_if<ToricIntegral>(&subject);
    return integral == nullptr ? 1 : integral->weight.slopes.size();
}

std::size_t Problem::rank() const {
    const auto* counting = std::get_if<CountingProblem>(&subject);
    return counting == nullptr ? 0 : counting->algebra.rank();
}

Basis given_basis(const CountingProblem& problem) {
    Basis basis{Matrix<Number>::identity(problem.algebra.rank()),
                as_subalgebra_problem(problem.algebra, problem.kind),
                {}};
    for (const Number& c : basis.algebra.products.entries()) basis.bad_primes.require_integral(c);
    for (const Matrix<Number>& action : basis.algebra.operators) {
        for (const Number& c : action.entries()) basis.bad_primes.require_integral(c);
    }
    return basis;
}

Task root_task(const Problem& problem, const Route& route, Workspace& workspace) {
    const bool topological = !problem.local;
    const auto toric = [&] {
        return ToricTask{
            route.basis ? toric_integral(route.basis->algebra) : std::get<ToricIntegral>(problem.subject),
            {}};
    };
    if (route.method == Method::paper) return {toric(), topological};
    State state = route.basis ? initial_state(route.basis->algebra, topological, workspace.polynomials)
                              : as_state(toric(), topological, workspace.polynomials);
    state.reverse_ties = route.reverse_ties;
    return {std::move(state), topological, resumptions_per_branch, retries_per_branch};
}

}  // namespace topzeta::engine
