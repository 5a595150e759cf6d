#include "zeta/eliminate/constant_roots.hpp"

#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// The state on a part of the line where every prime polynomial g in x has the valuation slope(g) * u. The
// last coordinate is the new index u, and x is gone.
template <class Slope>
State along_ray(State state, std::size_t x, PolynomialCache& cache, Slope&& slope) {
    state.cone.append_coordinate();
    state.coordinates.push_back({state.coordinates[state.coordinate_of_variable[x]].polynomial, true});
    const auto u = [&] { return coordinate_form(state.coordinates.size(), state.coordinates.size() - 1); };
    for (std::size_t c = state.coordinates.size(); c-- > 0;) {
        if (!state.is_atom(c) || state.coordinates[c].polynomial->degrees[x] == 0) continue;
        LinearForm valuation;
        add_multiple(valuation, slope(state.coordinates[c].polynomial), u());
        state.substitute(c, std::move(valuation));
    }
    for (Condition& condition : state.conditions) {
        if (condition.polynomial->degrees[x] == 0) continue;
        LaurentPolynomial rest = LaurentPolynomial::constant(state.coordinate_of_variable.size(), 1);
        for_each_prime(condition.polynomial, [&](const Factored& prime, unsigned multiplicity) {
            if (prime->degrees[x] == 0) {
                rest *= pow(prime->expanded, multiplicity);
            } else {
                add_multiple(condition.bound, -Integer(slope(prime)) * multiplicity, u());
            }
        });
        condition.polynomial = cache.factored(rest);
    }
    return state;
}

}  // namespace

bool has_constant_roots(const State& state, std::size_t x) {
    const auto is_fit = [&](const Factored& f) {
        bool fits = true;
        for_each_prime(f, [&](const Factored& prime, unsigned /*multiplicity*/) {
            fits = fits && (prime->degrees[x] == 0 || prime->occurring.size() == 1);
        });
        return fits;
    };
    return state.topological && std::ranges::all_of(state.conditions, is_fit, &Condition::polynomial) &&
           std::ranges::all_of(state.coordinates,
                               [&](const Coordinate& c) { return c.is_index || is_fit(c.polynomial); });
}

std::vector<State> integrate_over_constant_roots(const State& state, std::size_t x, PolynomialCache& cache) {
    std::vector<Factored> primes = state.prime_polynomials();
    std::erase_if(primes, [&](const Factored& prime) { return prime->degrees[x] == 0; });
    std::vector<State> children;
    const auto add_ray = [&](State child, int direction, int copies) {
        LinearForm u = coordinate_form(child.coordinates.size(), child.coordinates.size() - 1);
        add_multiple(child.weight.constant, 1, u);
        u.back() = direction;
        child.require(u, true);
        child.prefactor.multiply(copies);
        add_child(children, std::move(child));
    };
    add_ray(along_ray(state, x, cache, [&](const Factored& g) { return g->degrees[x]; }), -1, 1);
    int roots = 0;
    for (const Factored& near : primes) {
        State ray = along_ray(state, x, cache, [&](const Factored& g) { return int{same(g, near)}; });
        ray.coordinates.back().polynomial = near;  // what the index is the valuation of, for `explain`
        add_ray(std::move(ray), 1, near->degrees[x]);
        roots += near->degrees[x];
    }
    State units = along_ray(state, x, cache, [](const Factored& /*g*/) { return 0; });
    units.drop_free(units.coordinates.size() - 1);
    units.prefactor.multiply(1 - roots);
    if (roots > 1) add_child(children, std::move(units));
    return children;
}

}  // namespace topzeta::engine
