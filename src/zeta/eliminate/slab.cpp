#include "zeta/eliminate/slab.hpp"

namespace topzeta::engine {
namespace {

bool is_private(const Roles& roles) {
    return roles.centres.empty() && roles.balls.size() == 1 && roles.own_balls.size() == 1;
}

}  // namespace

std::vector<std::size_t> slab_companions(const State& state, const Roles& roles, PolynomialCache& cache) {
    if (!is_private(roles)) return {};
    const Factored& f = state.conditions[roles.balls[0]].polynomial;
    std::vector<Roles> members{roles};
    std::vector<std::size_t> companions;
    for (const std::uint32_t y : f->occurring) {
        const auto involves_y = [&](const Condition& condition) {
            return condition.polynomial->degrees[y] > 0;
        };
        if (y == roles.variable || std::ranges::count_if(state.conditions, involves_y) > 1) continue;
        std::optional<Roles> candidate = roles_of(state, y);
        if (!candidate || !is_private(*candidate)) continue;
        const Factored leading = cache.leading_coefficient(f, y);
        bool fits = std::ranges::none_of(members, [&](const Roles& member) {
            return leading->degrees[member.variable] > 0 ||
                   mentions(member.own_balls[0].bound, state.coordinate_of_variable[y]);
        });
        for_each_prime(leading, [&](const Factored& prime, unsigned /*multiplicity*/) {
            fits = fits && state.find_atom(prime) != State::none;
        });
        if (!fits) continue;
        members.push_back(std::move(*candidate));
        companions.push_back(y);
    }
    return companions;
}

std::vector<State> integrate_slab(State state, const Roles& roles, PolynomialCache& cache) {
    std::vector<std::size_t> variables = roles.companions;
    variables.push_back(roles.variable);
    const Factored f = state.conditions[roles.balls.at(0)].polynomial;
    const Factored rest = cache.factored(f->expanded.select_terms([&](std::size_t i) {
        return std::ranges::none_of(variables,
                                    [&](std::size_t x) { return f->expanded.exponents(i)[x] > 0; });
    }));

    // The radii l and r_i + v(a_i) wait at the end of the conditions, where they follow the coordinates.
    const auto first = std::ssize(state.conditions) - 1;
    std::swap(state.conditions[roles.balls[0]], state.conditions.back());
    for (const std::size_t x : variables) {
        Condition own = state.bounds_of(state.coordinate_of_variable[x]).at(0);
        add_multiple(state.weight.constant, 1, own.bound);
        state.prefactor.power -= own.strict ? 1 : 0;
        own.bound = own.bound + state.value(cache.leading_coefficient(f, x));
        state.conditions.push_back(std::move(own));
        state.drop_free(state.coordinate_of_variable[x]);
    }
    const std::vector<Condition> balls(state.conditions.begin() + first, state.conditions.end());
    state.conditions.erase(state.conditions.begin() + first, state.conditions.end());

    std::vector<State> children;
    for (std::size_t i = 0; i < balls.size(); ++i) {
        State child = state;
        for (std::size_t j = 0; j < balls.size(); ++j) {
            const bool loses_tie = balls[i].strict == balls[j].strict ? j < i : balls[i].strict;
            if (j != i) child.require(balls[j].bound - balls[i].bound, loses_tie);
        }
        if (child.cone.is_empty()) continue;
        add_multiple(child.weight.constant, 1, balls[0].bound - balls[i].bound);
        child.prefactor.power -= int{balls[0].strict} - int{balls[i].strict};
        child.conditions.push_back({rest, balls[i].bound, balls[i].strict});
        children.push_back(std::move(child));
    }
    return children;
}

}  // namespace topzeta::engine
