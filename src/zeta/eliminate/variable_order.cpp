#include "zeta/eliminate/variable_order.hpp"

#include "zeta/eliminate/knob.hpp"
#include "zeta/eliminate/slab.hpp"

namespace topzeta::engine {
namespace {

// The price of the atoms that a step would create, or tie down.
class AtomBill {
public:
    explicit AtomBill(const State& state) : state_(state) {}

    void add(const Factored& f) {
        for_each_prime(f, [&](const Factored& prime, unsigned /*multiplicity*/) {
            if (std::ranges::any_of(seen_, [&](const Factored& other) { return same(other, prime); })) return;
            seen_.push_back(prime);
            const std::size_t atom = state_.find_atom(prime);
            if (atom == State::none) {
                total_ += knob(0, 100) + knob(1, 50) * std::ssize(prime->expanded.coefficients()) +
                          knob(2, 100) * nonlinear_variables(*prime) +
                          knob(12, 0) * std::ssize(prime->occurring);
            } else if (state_.is_free(atom)) {
                total_ += knob(3, 10);
                if (prime->variable != FactoredPolynomial::none)
                    for (const Condition& c : state_.conditions)
                        total_ += c.polynomial->degrees[prime->variable] * knob(13, 0);
            }
        });
    }

    std::int64_t total() const { return total_; }

    static std::int64_t nonlinear_variables(const FactoredPolynomial& prime) {
        return std::ranges::count_if(prime.occurring, [&](std::uint32_t k) { return prime.degrees[k] > 1; });
    }

private:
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

std::int64_t price_of(const State& state, const Roles& roles, PolynomialCache& cache, std::int64_t enough) {
    const std::size_t x = roles.variable;
    std::vector<Factored> balls;
    for (const std::size_t i : roles.balls) balls.push_back(state.conditions[i].polynomial);
    if (!roles.own_balls.empty()) balls.push_back(roles.own_balls[0].polynomial);
    const std::int64_t all_balls = std::ssize(roles.balls) + std::ssize(roles.own_balls);
    const std::int64_t centres = std::ssize(roles.centres);
    std::int64_t price = knob(4, 20) * std::max<std::int64_t>(all_balls - 1, 0) +
                         (all_balls > 0 ? knob(5, 20) * centres : 0) +
                         knob(6, 60) * std::max<std::int64_t>(centres - 1, 0);
    for (const Factored& f : balls)
        price -= knob(9, 0) * std::ssize(f->expanded.coefficients()) +
                 knob(16, 0) * AtomBill::nonlinear_variables(*f);
    for (const Factored& f : roles.centres) price -= knob(17, 0) * std::ssize(f->expanded.coefficients());
    AtomBill bill(state);
    for (const std::size_t i : roles.tangled) bill.add(state.conditions[i].polynomial);
    for (const Factored& f : balls) bill.add(cache.leading_coefficient(f, x));
    for (const Factored& g : roles.centres) bill.add(cache.leading_coefficient(g, x));
    for (std::size_t i = 0; i < roles.centres.size() && price + bill.total() < enough; ++i) {
        for (const Factored& f : balls) bill.add(cache.resultant(f, roles.centres[i], x));
        for (std::size_t j = 0; j < i; ++j) bill.add(cache.resultant(roles.centres[j], roles.centres[i], x));
    }
    for (std::size_t i = 0; i < balls.size() && price + bill.total() < enough; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            for_each_prime(cache.resultant(balls[j], balls[i], x),
                           [&](const Factored& prime, unsigned /*multiplicity*/) {
                               if (prime->size() > 1)
                                   price += knob(7, 1) * std::ssize(prime->expanded.coefficients()) +
                                            knob(8, 10) * AtomBill::nonlinear_variables(*prime);
                           });
        }
    }
    price += knob(14, 0) * std::ssize(roles.tangled) + knob(15, 0) * std::ssize(roles.own_balls);
    return price + bill.total();
}

}  // namespace

std::vector<Roles> variable_order(const State& state, PolynomialCache& cache, std::size_t how_many) {
    if (state.current != State::none && state.coordinate_of_variable[state.current] != State::none) {
        if (auto roles = roles_of(state, state.current)) return {std::move(*roles)};
    }
    std::vector<std::pair<std::int64_t, Roles>> priced;
    std::int64_t best = INT64_MAX / 2;
    const std::size_t variables = state.coordinate_of_variable.size();
    for (std::size_t k = 0; k < variables; ++k) {
        const std::size_t x = state.reverse_ties ? k : variables - 1 - k;
        if (state.coordinate_of_variable[x] == State::none) continue;
        auto roles = roles_of(state, x);
        if (!roles) continue;
        const std::int64_t price = price_of(state, *roles, cache, best + (how_many == 1 ? 0 : knob(10, 200)));
        best = std::min(best, price);
        priced.emplace_back(price, std::move(*roles));
    }
    std::ranges::stable_sort(priced, {}, [](const auto& entry) { return entry.first; });
    priced.resize(std::min(priced.size(), how_many));
    std::vector<Roles> order;
    order.reserve(priced.size());
    for (auto& [price, roles] : priced) {
        if (knob(18, 1)) roles.companions = slab_companions(state, roles, cache);
        order.push_back(std::move(roles));
    }
    return order;
}

std::size_t cheapest_partner(const State& state, const Factored& ball, const std::vector<Factored>& centres,
                             std::size_t x, PolynomialCache& cache) {
    std::pair<std::int64_t, std::size_t> best{INT64_MAX, 0};
    for (std::size_t i = 0; i < centres.size() && centres.size() > 1; ++i) {
        best = std::min(best, {price_of_pair(state, ball, centres[i], x, cache), i});
    }
    return best.second;
}

std::pair<std::size_t, std::size_t> cheapest_pair(const State& state, const std::vector<Factored>& centres,
                                                  std::size_t x, PolynomialCache& cache) {
    std::pair<std::int64_t, std::pair<std::size_t, std::size_t>> best{INT64_MAX, {0, 1}};
    for (std::size_t i = 0; i < centres.size() && centres.size() > 2; ++i) {
        for (std::size_t j = 0; j < i; ++j)
            best = std::min(best, {price_of_pair(state, centres[j], centres[i], x, cache), {j, i}});
    }
    return best.second;
}

}  // namespace topzeta::engine
