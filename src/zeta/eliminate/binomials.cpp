#include "zeta/eliminate/binomials.hpp"

#include <cmath>

#include "poly/operations.hpp"
#include "zeta/eliminate/shear.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/integral/forecast.hpp"

namespace topzeta::engine {
namespace {

constexpr double least_gain = 0.03;

std::size_t inequalities_on(const State& state, std::size_t coordinate) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < state.cone.inequalities().rows(); ++i)
        count += mentions(state.cone.inequalities().row(i), coordinate) ? 1 : 0;
    return count;
}

// A guess at the change of bulk(), from the polynomials alone. The weights were fitted like those of bulk().
double growth_by(const State& state, const std::vector<Factored>& primes, const Factored& binomial,
                 const Shear& shear) {
    std::size_t before = 0;
    std::size_t after = 0;
    for (const Factored& f : primes) {
        before += f->size() > 1 ? f->size() : 0;
        const std::size_t terms =
            f->degrees[shear.x] > 0 ? substitute(f->expanded, shear.x, shear.image).size() : f->size();
        after += terms > 1 ? terms : 0;
    }
    std::size_t uses = inequalities_on(state, state.find_atom(binomial));
    std::size_t multiples = 0;
    for (const Condition& condition : state.conditions) {
        for_each_prime(condition.polynomial, [&](const Factored& prime, unsigned /*multiplicity*/) {
            if (!same(prime, binomial)) return;
            ++uses;
            multiples += condition.polynomial->is_prime ? 0 : 1;
        });
    }
    const std::size_t own = state.coordinate_of_variable[shear.x];
    return std::log(after) - std::log(before) - 0.4 * std::log(1 + uses) - 0.29 * std::log(1 + multiples) +
           0.18 * std::log(1 + inequalities_on(state, own)) + (state.is_free(own) ? 0 : 0.16);
}

}  // namespace

std::optional<State> with_binomial_as_variable(const State& state, PolynomialCache& cache) {
    const std::vector<Factored> primes = state.prime_polynomials();
    std::optional<Shear> best;
    double least = 0;
    for (const Factored& f : primes) {
        if (f->size() != 2) continue;
        for (const std::size_t x : f->occurring) {
            if (f->degrees[x] != 1) continue;
            const Factored leading = cache.leading_coefficient(f, x);
            if (!leading->occurring.empty()) continue;
            Shear shear{x, LaurentPolynomial::variable(f->degrees.size(), x) -
                               coefficient_of(f->expanded, x, 0) * leading->unit.inverse()};
            if (const double growth = growth_by(state, primes, f, shear); growth < least) {
                least = growth;
                best = std::move(shear);
            }
        }
    }
    if (!best) return std::nullopt;
    // A trial costs as much as a step, so there is only one.
    State trial = sheared(state, *best, cache);
    if (simplify_state(trial, cache) && bulk(trial) > bulk(state) - least_gain) return std::nullopt;
    return trial;
}

}  // namespace topzeta::engine
