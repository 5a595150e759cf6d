#include "zeta/eliminate/simplify_state.hpp"

#include "base/control.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/dominance.hpp"
#include "zeta/eliminate/pivot.hpp"
#include "zeta/integral/step_budget.hpp"

namespace topzeta::engine {
namespace {

bool is_compound_atom(const State& state, std::size_t c) { return state.is_atom(c) && !state.is_variable(c); }

// Moves the unit and the factors that are atoms to the right-hand side. False if no more is left of the
// condition than an inequality.
bool absorb_atoms(State& state, Condition& condition, std::vector<Inequality>& inequalities,
                  PolynomialCache& cache) {
    const Factored f = condition.polynomial;
    if (f->size() == 0) return false;
    add_multiple(condition.bound, -1, state.value(f->unit));
    std::vector<std::pair<Factored, unsigned>> rest;
    bool changed = !f->unit.is_one();
    condition.bound.resize(state.coordinates.size());
    for_each_prime(f, [&](const Factored& prime, unsigned multiplicity) {
        const std::size_t atom = state.find_atom(prime);
        if (atom == State::none) return void(rest.emplace_back(prime, multiplicity));
        condition.bound[atom] -= multiplicity;
        changed = true;
    });
    if (rest.empty()) {
        const bool strict = condition.strict || (state.topological && state.involves_index(condition.bound));
        inequalities.push_back({-condition.bound, strict});
        return false;
    }
    if (rest.size() == 1 && rest[0].second == 1) {
        condition.polynomial = rest[0].first;
    } else if (changed) {
        LaurentPolynomial product = LaurentPolynomial::constant(f->expanded.variables(), 1);
        for (const auto& [prime, multiplicity] : rest) product *= pow(prime->expanded, multiplicity);
        condition.polynomial = cache.factored(product);
    }
    if (state.topological && state.involves_index(condition.bound)) condition.strict = false;
    return true;
}

// Each of the following returns whether it has changed something that may let an earlier one go further.

bool simplify_conditions(State& state, PolynomialCache& cache, std::size_t most_rays) {
    std::vector<Condition> pending = std::exchange(state.conditions, {});
    state.conditions.reserve(pending.size());
    std::vector<Inequality> inequalities;
    for (Condition& condition : pending) {
        if (absorb_atoms(state, condition, inequalities, cache))
            state.conditions.push_back(std::move(condition));
    }
    for (const auto& [form, strict] : state.cone.add_while_small(std::move(inequalities), most_rays)) {
        const auto one = LaurentPolynomial::constant(state.coordinate_of_variable.size(), 1);
        state.conditions.push_back({cache.factored(one), -form, strict});
    }
    if (has_waiting_inequality(state)) return false;
    if (state.cone.is_empty()) return true;
    bool shortened = false;
    for (Condition& condition : state.conditions) {
        if (Factored shorter = without_dominated_terms(state, condition.polynomial, condition.bound,
                                                       condition.strict, cache)) {
            condition.polynomial = std::move(shorter);
            shortened = true;
        }
    }
    return shortened;
}

bool shorten_an_atom(State& state, PolynomialCache& cache) {
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (!is_compound_atom(state, c)) continue;
        const Factored shorter = without_dominated_terms(state, state.coordinates[c].polynomial,
                                                         coordinate_form(c + 1, c), true, cache);
        if (!shorter) continue;
        replace_atom(state, c, shorter);
        return true;
    }
    return false;
}

bool release_free_atoms(State& state) {
    bool changed = false;
    for (std::size_t c = state.coordinates.size(); c-- > 0;) {
        if (!is_compound_atom(state, c) || !state.is_free(c)) continue;
        for (Condition& bound : state.bounds_of(c)) state.conditions.push_back(std::move(bound));
        state.drop_free(c);
        changed = true;
    }
    return changed;
}

// The set where v(x) = u has measure (1 - 1/q) q^-u, and the ball v(x) >= r has measure q^-r.
bool integrate_lone_variables(State& state) {
    std::vector<std::uint8_t> occurs(state.coordinate_of_variable.size());
    const auto mark = [&](const Factored& f) {
        for (const std::uint32_t k : f->occurring) occurs[k] = 1;
    };
    for (const Condition& condition : state.conditions) mark(condition.polynomial);
    for (const Kernel& kernel : state.kernels) {
        for (const Factored& entry : kernel.entries.entries()) {
            if (entry) mark(entry);
        }
    }
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (is_compound_atom(state, c)) mark(state.coordinates[c].polynomial);
    }
    bool changed = false;
    for (std::size_t x = 0; x < occurs.size(); ++x) {
        const std::size_t c = state.coordinate_of_variable[x];
        if (occurs[x] != 0 || c == State::none) continue;
        const std::vector<Condition> bounds =
            state.is_free(c) ? state.bounds_of(c) : std::vector<Condition>();
        if (bounds.size() == 1) {
            add_multiple(state.weight.constant, 1, bounds[0].bound);
            state.prefactor.power -= bounds[0].strict ? 1 : 0;
            state.drop_free(c);
        } else {
            add_multiple(state.weight.constant, 1, coordinate_form(c + 1, c));
            state.make_index(c);
        }
        changed = true;
    }
    return changed;
}

// Subtracts from a condition or an atom a multiple of another whose valuation is too large to matter there.
// No pair may take more than one entry's part of what is left of the budget.
bool cancel_terms(State& state, PolynomialCache& cache, const StepAllowance& allowance) {
    std::vector<Condition> atoms;
    std::vector<std::size_t> atom_coordinates;
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (!is_compound_atom(state, c)) continue;
        atoms.push_back({state.coordinates[c].polynomial, coordinate_form(c + 1, c), false});
        atom_coordinates.push_back(c);
    }
    const std::size_t conditions = state.conditions.size();
    const std::size_t entries = conditions + atoms.size();
    const auto entry = [&](std::size_t i) -> Condition& {
        return i < conditions ? state.conditions[i] : atoms[i - conditions];
    };
    bool changed = false;
    for (std::size_t i = 0; i < entries; ++i) {
        Condition& target = entry(i);
        for (std::size_t j = 0; j < entries; ++j) {
            const Condition& source = entry(j);
            if (i == j || source.polynomial->size() < 2 ||
                source.polynomial->size() >= 2 * target.polynomial->size())
                continue;
            if (work_to_shorten(*target.polynomial, *source.polynomial) > allowance.left() / entries)
                continue;
            const auto within_target = [&](std::uint32_t k) {
                return source.polynomial->degrees[k] <= target.polynomial->degrees[k];
            };
            spend(1);
            if (!std::ranges::all_of(source.polynomial->occurring, within_target)) continue;
            for (const auto& [monomial, coefficient] :
                 cache.shortenings(target.polynomial, source.polynomial)) {
                const LinearForm excess = state.valuation_of_monomial(monomial) +
                                          state.valuation_of_constant(coefficient) + source.bound -
                                          target.bound;
                if (!state.cone.implies(excess, (target.strict || i >= conditions) && !source.strict))
                    continue;
                if (!state.knows_constants()) state.require_integral(coefficient);
                target.polynomial =
                    cache.factored(target.polynomial->expanded -
                                   source.polynomial->expanded.times_term(monomial, coefficient));
                if (i >= conditions) {
                    replace_atom(state, atom_coordinates[i - conditions], target.polynomial);
                    return true;
                }
                changed = true;
                break;
            }
        }
    }
    return changed;
}

// An equation that involves an index leaves one factor 1 - 1/q without a sum to make up for it.
bool adds_nothing(State& state) {
    if (state.cone.is_empty() || !state.topological) return state.cone.is_empty();
    const auto involves_index = [&](FormView form) { return state.involves_index(form); };
    for (std::size_t i = 0; i < state.cone.equations().rows(); ++i) {
        if (involves_index(state.cone.equations().row(i))) return true;
    }
    state.cone.make_strict(involves_index);
    return false;
}

}  // namespace

void replace_atom(State& state, std::size_t coordinate, const Factored& f, FormView shift) {
    if (f->size() == 0) return state.require({}, true);
    LinearForm valuation = state.value(f);
    add_multiple(valuation, 1, shift);
    if (!mentions(valuation, coordinate)) return state.substitute(coordinate, std::move(valuation));
    valuation[coordinate] -= 1;
    state.cone.add_equation(valuation);
}

bool has_waiting_inequality(const State& state) {
    return !state.conditions.empty() && state.conditions.back().polynomial->expanded.is_constant();
}

bool simplify_state(State& state, PolynomialCache& cache, std::size_t most_rays) {
    const StepAllowance allowance;
    for (;;) {
        if (adds_nothing(state)) return false;
        if (simplify_conditions(state, cache, most_rays)) continue;
        if (has_waiting_inequality(state)) return true;
        if (shorten_an_atom(state, cache)) continue;
        const std::size_t coordinates = state.coordinates.size();
        if (settle_kernels(state, cache) && state.coordinates.size() > coordinates) continue;
        if (release_free_atoms(state) || cancel_terms(state, cache, allowance)) continue;
        if (!integrate_lone_variables(state)) return !adds_nothing(state);
    }
}

}  // namespace topzeta::engine
