#include "zeta/integral/hand_over.hpp"

#include "poly/operations.hpp"
#include "zeta/integral/describe.hpp"

namespace topzeta::engine {
namespace {

// A prime that occurs twice in the conditions would make the datum singular along its whole hypersurface, and
// no change of variables mends that. As an atom it occurs once.
State with_distinct_primes(State state) {
    std::vector<Factored> occurrences;
    for (const Condition& condition : state.conditions) {
        for_each_prime(condition.polynomial, [&](const Factored& prime, unsigned multiplicity) {
            occurrences.insert(occurrences.end(), multiplicity, prime);
        });
    }
    for (Condition& condition : std::exchange(state.conditions, {})) {
        bool repeats = false;
        for_each_prime(condition.polynomial, [&](const Factored& prime, unsigned /*multiplicity*/) {
            const auto is_it = [&](const Factored& other) { return same(other, prime); };
            repeats = repeats || (prime->size() > 1 && std::ranges::count_if(occurrences, is_it) > 1);
        });
        if (repeats) {
            state.require(state.value(condition.polynomial) - condition.bound, condition.strict);
        } else {
            state.conditions.push_back(std::move(condition));
        }
    }
    return state;
}

ToricTask toric_task_of(const State& state) {
    const std::size_t n = state.coordinates.size();
    ToricTask task{{{state.cone, {}, state.field}, state.weight, {}}, state.prefactor};
    auto& [datum, weight, names] = task.integral;
    weight.constant.resize(n);
    for (LinearForm& slope : weight.slopes) slope.resize(n);

    const auto quotient = [&](const Factored& f, FormView bound) {
        Monomial inverse(n);
        for (std::size_t c = 0; c < bound.size(); ++c)
            inverse[c] = checked_exponent(bound[c].is_small() ? -bound[c].small() : INT64_MAX);
        return rename_variables(f->expanded, n, state.coordinate_of_variable).times_term(inverse);
    };
    for (const Condition& condition : state.conditions)
        datum.conditions.push_back({quotient(condition.polynomial, condition.bound), condition.strict});
    for (std::size_t c = 0; c < n; ++c) {
        const Factored& atom = state.coordinates[c].polynomial;
        if (state.is_variable(c)) {
            names.push_back(state.names->at(atom->variable));
            continue;
        }
        std::string name = (state.is_atom(c) ? 'G' : 'W') + std::to_string(c + 1);
        while (std::ranges::count(*state.names, name) > 0) name += '_';
        names.push_back(name);
        weight.constant[c] -= 1;
        if (!state.is_atom(c)) continue;
        datum.conditions.push_back(
            {quotient(atom, coordinate_form(n, c)) - LaurentPolynomial::constant(n, 1), true});
        ++task.prefactor.power;
    }
    return task;
}

}  // namespace

std::vector<std::string> coordinate_names(const State& state) {
    std::vector<std::string> names;
    for (const auto& [polynomial, is_index] : state.coordinates) {
        const std::string position = std::to_string(names.size() + 1);
        if (state.has_index_for_prime && mentions(state.weight.slopes.back(), names.size())) {
            names.emplace_back("e");
            continue;
        }
        names.push_back(!is_index ? "v(" + to_string(polynomial->expanded, *state.names) + ")"
                                  : (polynomial ? 'u' : 'w') + position);
    }
    return names;
}

ToricTask as_toric_task(const State& state) {
    ensure(state.kernels.empty(), "a state is handed over with its kernels");
    return toric_task_of(with_distinct_primes(state));
}

State as_state(const ToricTask& task, bool topological, PolynomialCaches& caches) {
    const ToricDatum& datum = task.integral.datum;
    const std::size_t n = datum.variables();
    PolynomialCache& cache = caches.over(datum.field);
    State state;
    state.field = datum.field;
    state.topological = topological;
    state.names =
        std::make_shared<const std::vector<std::string>>(variable_names(datum, task.integral.names));
    state.cone = datum.cone;
    state.weight = task.integral.weight;
    state.weight.constant.resize(n);
    for (LinearForm& slope : state.weight.slopes) slope.resize(n);
    state.prefactor = task.prefactor;
    state.prefactor.power += static_cast<int>(datum.straightenings);
    for (std::size_t k = 0; k < n; ++k) {
        state.coordinates.push_back({cache.factored(LaurentPolynomial::variable(n, k)), false});
        state.coordinate_of_variable.push_back(k);
    }
    for (const auto& [polynomial, strict] : datum.conditions) {
        const Monomial inverse = monomial_quotient(Monomial(n), polynomial.monomial_content());
        state.conditions.push_back(
            {cache.factored(polynomial.times_term(inverse)), form_of(inverse), strict});
    }
    return state;
}

}  // namespace topzeta::engine
