#include "zeta/eliminate/rescale.hpp"

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// Directions have at most so many nonzero entries besides that of x, each 1 or -1; a single one may be 2 or
// -2.
constexpr std::size_t most_rescaled = 3;

struct Direction {
    std::size_t x = 0;
    std::vector<std::pair<std::size_t, Exponent>> others;

    // The exponent of x in a monomial after the change.
    std::int64_t degree_of(MonomialView monomial) const {
        std::int64_t sum = monomial[x];
        for (const auto& [y, k] : others) sum += std::int64_t{k} * monomial[y];
        return sum;
    }

    std::pair<std::int64_t, std::int64_t> degree_range(const LaurentPolynomial& f) const {
        std::pair<std::int64_t, std::int64_t> range{INT64_MAX, INT64_MIN};
        for (std::size_t i = 0; i < f.size(); ++i) {
            const std::int64_t degree = degree_of(f.exponents(i));
            range = {std::min(range.first, degree), std::max(range.second, degree)};
        }
        return range;
    }
};

// Looks for the direction in which the fewest polynomials have width 1, and none has more.
class DirectionSearch {
public:
    explicit DirectionSearch(const std::vector<LaurentPolynomial>& primes) : primes_(primes) {
        for (std::size_t y = 0; y < primes.at(0).variables(); ++y) {
            if (std::ranges::any_of(primes, [&](const LaurentPolynomial& f) { return f.involves(y); }))
                variables_.push_back(y);
        }
    }

    std::optional<Direction> run() && {
        for (const std::size_t x : variables_) {
            Direction direction{x, {}};
            judge(direction);
            extend(direction, 0);
        }
        return std::move(best_);
    }

private:
    void extend(Direction& direction, std::size_t from) {
        for (std::size_t i = from; i < variables_.size(); ++i) {
            for (const Exponent k : {1, -1, 2, -2}) {
                const bool is_unit = std::abs(k) == 1;
                if (variables_[i] == direction.x || (!is_unit && !direction.others.empty())) continue;
                direction.others.emplace_back(variables_[i], k);
                judge(direction);
                if (is_unit && direction.others.size() < most_rescaled) extend(direction, i + 1);
                direction.others.pop_back();
            }
        }
    }

    void judge(const Direction& direction) {
        std::pair<std::int64_t, std::size_t> cost{0, direction.others.size()};
        for (const LaurentPolynomial& prime : primes_) {
            spend(prime.size() / 4 + 1);
            const auto [low, high] = direction.degree_range(prime);
            if (high - low > 1) return;
            cost.first += high - low;
        }
        if (best_ && cost >= best_cost_) return;
        best_ = direction;
        best_cost_ = cost;
    }

    const std::vector<LaurentPolynomial>& primes_;
    std::vector<std::size_t> variables_;
    std::optional<Direction> best_;
    std::pair<std::int64_t, std::size_t> best_cost_;
};

// f = x^power * polynomial in the new variables.
struct Rescaled {
    Factored polynomial;
    std::int64_t power = 0;
};

Rescaled rescaled(const LaurentPolynomial& f, const Direction& direction, PolynomialCache& cache) {
    const std::int64_t power = direction.degree_range(f).first;
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial(f.exponents(i).begin(), f.exponents(i).end());
        monomial[direction.x] = checked_exponent(direction.degree_of(monomial) - power);
        result.add(monomial, f.coefficient(i));
    }
    return {cache.factored(result.build()), power};
}

}  // namespace

bool can_rescale(const std::vector<LaurentPolynomial>& primes) {
    return DirectionSearch(primes).run().has_value();
}

std::optional<State> rescale_variables(const State& state, PolynomialCache& cache) {
    const std::optional<Direction> direction =
        DirectionSearch(expansions_of(state.prime_polynomials())).run();
    if (!direction) return std::nullopt;
    State changed = state;
    changed.current = direction->x;
    const std::size_t own = state.coordinate_of_variable[direction->x];
    const LinearForm of_x = coordinate_form(own + 1, own);
    for (const auto& [y, k] : direction->others) add_multiple(changed.weight.constant, k, of_x);
    for (Condition& condition : changed.conditions) {
        auto [polynomial, power] = rescaled(condition.polynomial->expanded, *direction, cache);
        condition.polynomial = std::move(polynomial);
        add_multiple(condition.bound, -power, of_x);
    }
    // All the old atoms step down before the new ones are valued, since a new one may look like an old one.
    std::vector<std::size_t> old_atoms;
    for (std::size_t c = state.coordinates.size(); c-- > 0;) {
        if (!state.is_atom(c) || c == own) continue;
        old_atoms.push_back(c);
        changed.make_index(c);
    }
    for (const std::size_t c : old_atoms) {
        const auto [polynomial, power] =
            rescaled(state.coordinates[c].polynomial->expanded, *direction, cache);
        LinearForm valuation = changed.value(polynomial);
        valuation[changed.coordinate_of_variable[direction->x]] += power;
        changed.substitute(c, std::move(valuation));
    }
    return changed;
}

}  // namespace topzeta::engine
