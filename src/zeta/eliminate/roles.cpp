#include "zeta/eliminate/roles.hpp"

#include "base/control.hpp"

namespace topzeta::engine {

std::optional<Roles> roles_of(const State& state, std::size_t x) {
    spend(20);
    Roles roles;
    roles.variable = x;
    const std::size_t own = state.coordinate_of_variable[x];
    bool linear = true;
    const auto add_centre = [&](const Factored& prime, unsigned /*multiplicity*/) {
        const auto is_it = [&](const Factored& centre) { return same(centre, prime); };
        linear = linear && prime->degrees[x] <= 1;
        if (prime->degrees[x] > 0 && std::ranges::none_of(roles.centres, is_it))
            roles.centres.push_back(prime);
    };
    for (std::size_t c = 0; c < state.coordinates.size(); ++c) {
        if (!state.is_atom(c) || c == own || state.coordinates[c].polynomial->degrees[x] == 0) continue;
        add_centre(state.coordinates[c].polynomial, 1);
    }
    for (std::size_t i = 0; i < state.conditions.size(); ++i) {
        const Condition& condition = state.conditions[i];
        const Exponent degree = condition.polynomial->degrees[x];
        if (degree == 1) {
            roles.balls.push_back(i);
        } else if (degree > 0) {
            roles.tangled.push_back(i);
            for_each_prime(condition.polynomial, add_centre);
        }
    }
    if (!linear) return std::nullopt;

    if (state.is_free(own)) {
        roles.own_balls = state.bounds_of(own);
    } else {
        roles.centres.insert(roles.centres.begin(), state.coordinates[own].polynomial);
    }

    // A ball around a centre only bounds its depth.
    const auto root_of = [&](std::size_t ball) {
        Factored root;
        for_each_prime(state.conditions[ball].polynomial,
                       [&](const Factored& prime, unsigned /*multiplicity*/) {
                           if (prime->degrees[x] > 0) root = prime;
                       });
        return root;
    };
    for (const std::size_t i : std::exchange(roles.balls, {})) {
        const auto is_root = [&](const Factored& centre) { return same(centre, root_of(i)); };
        (std::ranges::any_of(roles.centres, is_root) ? roles.tangled : roles.balls).push_back(i);
    }
    std::sort(roles.tangled.begin(), roles.tangled.end());
    return roles;
}

}  // namespace topzeta::engine
