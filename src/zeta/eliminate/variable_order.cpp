#include "zeta/eliminate/variable_order.hpp"

#include <cmath>

#include "zeta/eliminate/block.hpp"

namespace topzeta::engine {
namespace {

// The prices were fitted by local search, to the cost of the subalgebras and ideals of algebras of
// rank 6 and 7.
namespace prices {

constexpr std::int64_t new_atom = 150;
constexpr std::int64_t term_of_new_atom = 120;
constexpr std::int64_t nonlinear_variable_of_new_atom = 180;
// Once for the atom, and for a variable once for each condition on it.
constexpr std::int64_t losing_freedom = 4;
constexpr std::int64_t further_ball = 35;
constexpr std::int64_t ball_and_centre = 30;
constexpr std::int64_t further_centre = 130;
constexpr std::int64_t tangled_condition = 13;
constexpr std::int64_t term_of_new_condition = 7;
constexpr std::int64_t nonlinear_variable_of_new_condition = 6;
constexpr std::int64_t nonlinear_variable_of_old_condition = -12;

// For a topological state only. With shears to come, it pays to put such a variable off.
constexpr std::int64_t first_centre = 400;

// For each variable before it. For a lattice, that prefers the top rows.
std::int64_t place(const State& state) {
    if (state.by_rows) return state.other_order ? 60 : 150;
    return state.other_order && state.topological ? 20 : 0;
}

// A variable that is so much dearer than the best is not priced to the end.
constexpr std::int64_t hopeless_margin = 400;

// A variable that is dearer than the best by no more than this may still join its block.
constexpr std::int64_t block_margin = 1000;

}  // namespace prices

// Of the balls beyond the first, over all variables of a block. Its states can number thousands at this size.
constexpr std::size_t most_choices_in_block = 32;

// With fewer variables, the shears between single steps gain more than a block does. A local state has none.
constexpr std::size_t least_variables_for_block = 8;

// Before the curves of a state are resolved, a variable with fewer branches than this is eliminated. A
// resolution splits by the valuation of each variable, and keeps it as a dimension of the leaves.
constexpr double few_branches = 8;

struct Priced {
    std::int64_t price;
    Roles roles;
};

std::int64_t terms_of(const Factored& f) { return static_cast<std::int64_t>(f->size()); }

std::int64_t nonlinear_variables(const Factored& f) {
    return std::ranges::count_if(f->occurring, [&](std::uint32_t k) { return f->degrees[k] > 1; });
}

// The price of the atoms that a step would create, or tie down.
class AtomBill {
public:
    explicit AtomBill(const State& state) : state_(state) {}

    void add(const Factored& f) {
        for_each_prime(f, [&](const Factored& prime, unsigned /*multiplicity*/) {
            if (std::ranges::any_of(seen_, [&](const Factored& other) { return same(other, prime); })) return;
            seen_.push_back(prime);
            total_ += price_of(prime);
        });
    }

    std::int64_t total() const { return total_; }

private:
    std::int64_t price_of(const Factored& prime) const {
        const std::size_t atom = state_.find_atom(prime);
        if (atom == State::none) {
            return prices::new_atom + prices::term_of_new_atom * terms_of(prime) +
                   prices::nonlinear_variable_of_new_atom * nonlinear_variables(prime);
        }
        if (!state_.is_free(atom)) return 0;
        const auto is_on_it = [&](const Condition& condition) {
            return state_.is_variable(atom) && condition.polynomial->degrees[prime->variable] > 0;
        };
        return prices::losing_freedom * (1 + std::ranges::count_if(state_.conditions, is_on_it));
    }

    const State& state_;
    std::vector<Factored> seen_;
    std::int64_t total_ = 0;
};

std::int64_t price_of_pair(const State& state, const Factored& f, const Factored& g, std::size_t x,
                           PolynomialCache& cache) {
    AtomBill bill(state);
    bill.add(cache.resultant(f, g, x));
    bill.add(cache.leading_coefficient(f, x));
    bill.add(cache.leading_coefficient(g, x));
    return bill.total();
}

std::int64_t price_of_branches(const State& state, const Roles& roles) {
    const std::int64_t balls = std::ssize(roles.balls) + std::ssize(roles.own_balls);
    const std::int64_t centres = std::ssize(roles.centres);
    const std::int64_t of_balls =
        balls == 0 ? 0 : prices::further_ball * (balls - 1) + prices::ball_and_centre * centres;
    const std::int64_t first_centre = state.topological ? prices::first_centre : 0;
    const std::int64_t of_centres = centres == 0 ? 0 : first_centre + prices::further_centre * (centres - 1);
    return of_balls + of_centres + prices::tangled_condition * std::ssize(roles.tangled);
}

// Of all the steps that remove the variable, roughly.
double branches_of(const Roles& roles) {
    const double balls =
        static_cast<double>(roles.balls.size()) + 0.6 * static_cast<double>(roles.own_balls.size());
    const auto centres = static_cast<double>(roles.centres.size());
    return centres == 0 ? balls : 2.5 * (balls + 1) * std::pow(centres, 1.6);
}

std::int64_t price_of_condition(const Factored& f) {
    std::int64_t price = 0;
    for_each_prime(f, [&](const Factored& prime, unsigned /*multiplicity*/) {
        if (prime->size() > 1)
            price += prices::term_of_new_condition * terms_of(prime) +
                     prices::nonlinear_variable_of_new_condition * nonlinear_variables(prime);
    });
    return price;
}

// Of all the steps that remove the variable. Stops adding once the price is above `enough`.
std::int64_t price_of_variable(const State& state, const Roles& roles, PolynomialCache& cache,
                               std::int64_t enough) {
    const std::size_t x = roles.variable;
    std::vector<Factored> balls;
    for (const std::size_t i : roles.balls) balls.push_back(state.conditions[i].polynomial);
    if (!roles.own_balls.empty()) balls.push_back(roles.own_balls[0].polynomial);

    std::int64_t price =
        price_of_branches(state, roles) + prices::place(state) * static_cast<std::int64_t>(x);
    AtomBill bill(state);
    for (const std::size_t i : roles.tangled) bill.add(state.conditions[i].polynomial);
    for (const Factored& f : balls) {
        price += prices::nonlinear_variable_of_old_condition * nonlinear_variables(f);
        bill.add(cache.leading_coefficient(f, x));
    }
    for (const Factored& g : roles.centres) bill.add(cache.leading_coefficient(g, x));
    for (std::size_t i = 0; i < roles.centres.size() && price + bill.total() <= enough; ++i) {
        for (const Factored& f : balls) bill.add(cache.resultant(f, roles.centres[i], x));
        for (std::size_t j = 0; j < i; ++j) bill.add(cache.resultant(roles.centres[j], roles.centres[i], x));
    }
    for (std::size_t i = 0; i < balls.size() && price + bill.total() <= enough; ++i) {
        for (std::size_t j = 0; j < i; ++j)
            price += price_of_condition(cache.resultant(balls[j], balls[i], x));
    }
    return price + bill.total();
}

// The linear variables, the cheapest first. A price is exact if it is within `margin` of the least.
std::vector<Priced> priced_variables(const State& state, PolynomialCache& cache, std::int64_t margin) {
    std::vector<Priced> priced;
    std::int64_t best = INT64_MAX / 2;
    const std::size_t variables = state.coordinate_of_variable.size();
    for (std::size_t k = 0; k < variables; ++k) {
        const std::size_t x = state.other_order ? k : variables - 1 - k;
        if (state.coordinate_of_variable[x] == State::none) continue;
        auto roles = roles_of(state, x);
        if (!roles) continue;
        const std::int64_t enough = best + (has_only_balls(*roles) ? prices::block_margin : margin);
        priced.push_back({price_of_variable(state, *roles, cache, enough), std::move(*roles)});
        best = std::min(best, priced.back().price);
    }
    std::ranges::stable_sort(priced, {}, &Priced::price);
    return priced;
}

// Adds the cheapest variable that fits, for as long as there is one.
Roles grown_to_block(const State& state, Roles roles, const std::vector<Priced>& priced,
                     PolynomialCache& cache) {
    const auto choices_of = [](const Roles& member) {
        return member.balls.size() + member.own_balls.size() - 1;
    };
    for (std::size_t choices = choices_of(roles);;) {
        const auto next = std::ranges::find_if(priced, [&](const Priced& other) {
            return other.price <= priced[0].price + prices::block_margin &&
                   can_join_block(state, roles, other.roles, cache) &&
                   choices + choices_of(other.roles) <= most_choices_in_block;
        });
        if (next == priced.end()) return roles;
        choices += choices_of(next->roles);
        roles.companions.push_back(next->roles.variable);
    }
}

}  // namespace

std::vector<Roles> variable_order(const State& state, PolynomialCache& cache, std::size_t how_many) {
    if (state.has_current()) {
        if (auto roles = roles_of(state, state.current)) return {std::move(*roles)};
    }
    const std::vector<Priced> priced =
        priced_variables(state, cache, how_many == 1 ? 0 : prices::hopeless_margin);
    std::vector<Roles> order;
    for (std::size_t i = 0; i < std::min(how_many, priced.size()); ++i) order.push_back(priced[i].roles);
    const bool wants_block = !state.topological || state.variable_count() >= least_variables_for_block;
    if (wants_block && !order.empty() && has_only_balls(order[0]))
        order[0] = grown_to_block(state, order[0], priced, cache);
    return order;
}

std::optional<Roles> variable_with_few_branches(const State& state) {
    std::optional<Roles> best;
    double fewest = few_branches;
    for (std::size_t x = 0; x < state.coordinate_of_variable.size(); ++x) {
        auto roles = state.coordinate_of_variable[x] != State::none ? roles_of(state, x) : std::nullopt;
        if (!roles || branches_of(*roles) >= fewest) continue;
        fewest = branches_of(*roles);
        best = std::move(roles);
    }
    return best;
}

std::size_t cheapest_partner(const State& state, const Factored& ball, const std::vector<Factored>& centres,
                             std::size_t x, PolynomialCache& cache) {
    std::pair<std::int64_t, std::size_t> best{INT64_MAX, 0};
    for (std::size_t i = 0; i < centres.size() && centres.size() > 1; ++i) {
        best = std::min(best, {price_of_pair(state, ball, centres[i], x, cache), i});
    }
    return best.second;
}

}  // namespace topzeta::engine
