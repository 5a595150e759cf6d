#include "zeta/search/spare_primes.hpp"

#include <numeric>

#include "arith/prime_divisors.hpp"
#include "arith/valuation.hpp"
#include "poly/operations.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/search/kind.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// About 3 ms and 10 ms, so that nobody waits for the note. A tree of more steps does not fit into them.
constexpr std::uint64_t work_to_spare_one = 100'000;
constexpr std::uint64_t work_to_spare_all = 300'000;
constexpr std::uint64_t most_steps_to_spare = 100;

// Z, if the series is the sum of Z T^e over all e > 0, where T is the last variable.
std::optional<RationalFunction> common_coefficient(const RationalFunction& series) {
    const std::size_t last = series.variables() - 1;
    const LaurentPolynomial multiplier =
        LaurentPolynomial::variable(last + 1, last, -1) - LaurentPolynomial::constant(last + 1, 1);
    const RationalFunction product = series * RationalFunction(multiplier, {});
    const auto has_last = [&](const Factor& factor) { return factor.polynomial.involves(last); };
    if (product.numerator().involves(last) || std::ranges::any_of(product.factors(), has_last))
        return std::nullopt;
    std::vector<std::size_t> same(last + 1);
    std::iota(same.begin(), same.end(), 0);
    return image_of(product, [&](const LaurentPolynomial& f) { return rename_variables(f, last, same); });
}

bool holds_over_all_extensions(const Problem& general, const Answer& answer, const Integer& prime,
                               Control& control) {
    Problem problem = general;
    problem.prime = prime;
    const auto fits = [&](const Route& route) {
        return !route.by_theorems && (!route.basis || holds_at(route.basis->bad_primes, prime));
    };
    const Route route = fits(answer.route) ? answer.route : problem.kind->routes(problem, true)().value();
    if (!fits(route)) return false;

    ThreadPool alone(control, 1);
    const Moduli moduli(1);
    Solver solver(control, alone, moduli, problem.weights() + 1);
    const Tally tally =
        solver.solve(root_task(problem, route, solver.workspace().polynomials, BaseRings::all_extensions), 0);
    LocalZeta sum = tally.local.finish(alone, problem.kind->formula(problem, route).power + 1);
    const auto narrow = [](RationalFunction& series) {
        const std::optional<RationalFunction> coefficient = common_coefficient(series);
        if (coefficient) series = *coefficient;
        return coefficient.has_value();
    };
    return holds_at(tally.bad_primes, prime) && narrow(sum.uniform) &&
           std::ranges::all_of(sum.named, [&](auto& term) { return narrow(term.second); }) &&
           with_offset(general, route, with_factor(general, route, std::move(sum))) == answer.zeta;
}

}  // namespace

BadPrimes without_spared_primes(const Problem& problem, const Answer& answer, Control& control) {
    if (answer.bad_primes.product().is_one() || !answer.bad_primes.is_bounded() || problem.field() ||
        answer.route.method == Method::paper || answer.statistics.steps() > most_steps_to_spare)
        return answer.bad_primes;
    // A prime that ramifies has none of the splitting types.
    if (answer.deduction && !answer.deduction->splitting.cases.empty()) return answer.bad_primes;
    Integer product = answer.bad_primes.product();
    const auto is_spared = [&](const Integer& prime) {
        try {
            return within_budget(work_to_spare_one,
                                 [&] { return holds_over_all_extensions(problem, answer, prime, control); })
                .value_or(false);
        } catch (const GaveUp&) {
            return false;
        }
    };
    within_budget(work_to_spare_all, [&] {
        // The large primes are the likeliest to be accidents of the route.
        const std::vector<Integer> primes = prime_divisors(product).primes;
        for (auto prime = primes.rbegin(); prime != primes.rend(); ++prime) {
            if (is_spared(*prime))
                product /= pow(*prime, static_cast<std::uint64_t>(valuation(product, *prime)));
        }
        return true;
    });
    BadPrimes rest;
    rest.require_unit(product);
    return rest;
}

}  // namespace topzeta::engine
