#include "zeta/eliminate/hensel.hpp"

#include "base/control.hpp"
#include "zeta/eliminate/simplify_state.hpp"

namespace topzeta::engine {
namespace {

// The term of degree 1 in x that is less than all other terms with x.
std::optional<std::size_t> leading_linear_term(const State& state, const LaurentPolynomial& f,
                                               std::size_t x) {
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (f.exponents(i)[x] != 1) continue;
        const LinearForm least = state.valuation_of_term(f, i);
        bool leads = true;
        for (std::size_t j = 0; j < f.size() && leads; ++j) {
            spend(10);
            leads = j == i || f.exponents(j)[x] == 0 ||
                    state.cone.is_positive(state.valuation_of_term(f, j) - least);
        }
        if (leads) return i;
    }
    return std::nullopt;
}

}  // namespace

std::optional<State> with_irreducible_conditions(const State& state) {
    const auto is_irreducible = [](const Condition& condition) { return condition.polynomial->is_prime; };
    if (!state.knows_constants() || std::ranges::all_of(state.conditions, is_irreducible))
        return std::nullopt;
    State changed = state;
    for (const Condition& condition : std::exchange(changed.conditions, {})) {
        if (is_irreducible(condition)) {
            changed.conditions.push_back(condition);
        } else {
            changed.require(changed.value(condition.polynomial) - condition.bound, condition.strict);
        }
    }
    return changed;
}

std::optional<State> linearised_by_hensel(const State& state, PolynomialCache& cache) {
    if (!state.knows_constants()) return std::nullopt;
    const std::vector<Factored> primes = state.prime_polynomials();
    for (const Factored& f : primes) {
        for (const std::size_t x : f->occurring) {
            const auto has_x = [&](const Factored& g) { return g->size() > 1 && g->degrees[x] > 0; };
            if (f->degrees[x] < 2 || std::ranges::count_if(primes, has_x) > 1) continue;
            const auto term = leading_linear_term(state, f->expanded, x);
            if (!term) continue;
            const Factored linear = cache.factored(f->expanded.select_terms(
                [&](std::size_t i) { return i == *term || f->expanded.exponents(i)[x] == 0; }));
            State changed = state;
            for (Condition& condition : changed.conditions) {
                ensure(condition.polynomial->is_prime, "Hensel's lemma meets a reducible condition");
                if (same(condition.polynomial, f)) condition.polynomial = linear;
            }
            if (const std::size_t atom = state.find_atom(f); atom != State::none)
                replace_atom(changed, atom, linear);
            return changed;
        }
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
