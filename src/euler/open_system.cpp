#include "euler/open_system.hpp"

#include <algorithm>
#include <functional>

#include "euler/linear_variable.hpp"
#include "groebner/ideal.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Substitutions that add more terms than this make the Gröbner basis behind them slower, not faster.
constexpr std::uint64_t largest_useful_growth = 100;

// Of two constants of which either may be taken for a unit, the one that likely makes fewer primes bad.
const Number& simpler_unit(const Number& a, const Number& b) { return abs(b.norm()) < abs(a.norm()) ? b : a; }

}  // namespace

void eliminate_linear_variables(OpenSystem& system, BadPrimes* bad_primes) {
    std::vector<LaurentPolynomial>& equations = system.variety.equations;
    while (!term_equation(system.variety)) {
        const std::vector<LinearVariable> choices = linear_variables(system.variety);
        const auto choice = std::ranges::find_if(choices, &LinearVariable::has_term_coefficient);
        if (choice == choices.end() || choice->growth > largest_useful_growth) return;
        const LaurentPolynomial a = coefficient_of(equations[choice->equation], choice->variable, 1);
        const LaurentPolynomial b = coefficient_of(equations[choice->equation], choice->variable, 0);
        equations.erase(equations.begin() + static_cast<std::ptrdiff_t>(choice->equation));
        if (bad_primes) {
            bad_primes->require_unit(
                simpler_unit((a.is_term() ? a : b).coefficient(0), (b.is_term() ? b : a).coefficient(0)));
        }
        for (LaurentPolynomial& g : equations) g = at_root(g, choice->variable, a, b);
        for (LaurentPolynomial& g : system.nonzero) g = at_root(g, choice->variable, a, b);
        system.nonzero.push_back(without_monomial_factor(a.is_term() ? b : a));
        std::erase_if(system.nonzero, std::mem_fn(&LaurentPolynomial::is_term));
    }
}

bool has_solution(OpenSystem system, BadPrimes* bad_primes) {
    eliminate_linear_variables(system, bad_primes);
    if (std::ranges::any_of(system.nonzero, &LaurentPolynomial::is_zero)) return false;
    if (const std::optional<Number> coefficient = term_equation(system.variety)) {
        if (bad_primes) bad_primes->require_unit(*coefficient);
        return false;
    }
    if (std::ranges::all_of(system.variety.equations, &LaurentPolynomial::is_zero)) return true;
    LaurentPolynomial product = product_of_variables(system.variety);
    for (const LaurentPolynomial& g : system.nonzero) product *= g;
    return !is_in_radical(product, system.variety.equations, bad_primes);
}

std::optional<Number> term_equation(const TorusVariety& variety) {
    std::optional<Number> best;
    for (const LaurentPolynomial& f : variety.equations) {
        if (f.is_term()) best = Number(simpler_unit(f.coefficient(0), best.value_or(f.coefficient(0))));
    }
    return best;
}

LaurentPolynomial product_of_variables(const TorusVariety& variety) {
    Monomial product(variety.variables);
    for (std::size_t k = 0; k < variety.variables; ++k) {
        const auto involves = [&](const LaurentPolynomial& f) { return f.involves(k); };
        product[k] = std::ranges::any_of(variety.equations, involves) ? 1 : 0;
    }
    return LaurentPolynomial::term(product);
}

}  // namespace topzeta::engine
