#include "zeta/toric/straighten.hpp"

#include <map>
#include <numeric>

#include "poly/factor.hpp"
#include "poly/operations.hpp"
#include "zeta/integral/step_budget.hpp"
#include "zeta/toric/constants.hpp"
#include "zeta/toric/simplify.hpp"

namespace topzeta::engine {
namespace {

LaurentPolynomial with_one_more_variable(const LaurentPolynomial& f) {
    std::vector<std::size_t> same(f.variables());
    std::iota(same.begin(), same.end(), 0);
    return rename_variables(f, f.variables() + 1, same);
}

// x = numerator / denominator, where the denominator is 1 + O(p), and x has the valuation of the term `size`.
struct Solution {
    std::size_t x;
    LaurentPolynomial numerator;
    LaurentPolynomial denominator;
    LaurentPolynomial size;
};

// Solves a = t z for x, where z is the last variable and `initial` is the initial form of a.
std::optional<Solution> solve_for(std::size_t x, const LaurentPolynomial& a,
                                  const LaurentPolynomial& initial) {
    const LaurentPolynomial m0 = coefficient_of(initial, x, 1);
    if (a.degree(x) != 1 || !m0.is_term() || coefficient_of(initial, x, 0).is_zero()) return std::nullopt;
    const LaurentPolynomial t = LaurentPolynomial::term(coefficient_of(initial, x, 0).exponents(0));
    const LaurentPolynomial z = LaurentPolynomial::variable(a.variables(), a.variables() - 1);
    const auto over_m0 = [&](const LaurentPolynomial& f) { return divide_exactly(f, m0).value(); };
    return Solution{x, over_m0(t * z - coefficient_of(a, x, 0)), over_m0(coefficient_of(a, x, 1)),
                    over_m0(t)};
}

// f in terms of z, times the powers of the units x / size and `denominator` that make it a Laurent
// polynomial.
LaurentPolynomial substitute_solution(const LaurentPolynomial& f, const Solution& solution) {
    const Exponent lowest = f.monomial_content()[solution.x];
    LaurentPolynomial result(f.variables());
    LaurentPolynomial power = LaurentPolynomial::constant(f.variables(), 1);
    for (Exponent e = f.degree(solution.x); e >= lowest; --e) {
        result = result * solution.numerator + coefficient_of(f, solution.x, e) * power;
        power *= solution.denominator;
    }
    Monomial shift(f.variables());
    for (std::size_t k = 0; k < shift.size(); ++k)
        shift[k] = checked_exponent(std::int64_t{lowest} * solution.size.exponents(0)[k]);
    return result.times_term(shift);
}

ToricDatum change_variables(ToricDatum datum, const Solution& solution) {
    const std::size_t z = datum.cone.append_coordinate();
    datum.cone.add_inequality(coordinate_form(z + 1, z));
    for (ToricCondition& condition : datum.conditions)
        condition.polynomial = substitute_solution(with_one_more_variable(condition.polynomial), solution);
    const LaurentPolynomial quotient =
        solution.numerator * LaurentPolynomial::variable(z + 1, solution.x, -1);
    datum.conditions.push_back({quotient - LaurentPolynomial::constant(z + 1, 1), true});
    ++datum.straightenings;
    ++datum.depth;
    return datum;
}

// A repeated equation is regular only where there is no point at all.
bool meets_initial_variety(const LaurentPolynomial& g, const ToricDatum& datum,
                           std::span<const InitialForm> binding, TorusGeometry& geometry) {
    TorusVariety variety = initial_variety(datum, binding);
    variety.equations.insert(variety.equations.end(), 2, g);
    return !geometry.is_regular(variety, datum.field);
}

// How often g divides the initial forms.
int occurrences(const LaurentPolynomial& g, std::span<const InitialForm> binding) {
    int count = 0;
    for (const InitialForm& form : binding) {
        for (auto rest = divide_exactly(form.polynomial, g); rest; rest = divide_exactly(*rest, g)) ++count;
    }
    return count;
}

// Where a candidate comes from, the best source first. The factor of a condition is straightened exactly.
// That of a derivative completes a square, or singles out the coefficient of a variable. That of an initial
// form is only the first step of a Newton iteration.
enum class Source { condition, derivative, initial_form };

// Derivatives are of use when one form is singular on its own: they all vanish at its singular points.
std::map<LaurentPolynomial, Source> candidate_factors(const ToricDatum& datum,
                                                      std::span<const InitialForm> forms) {
    std::map<LaurentPolynomial, Source> candidates;
    const auto add_factors = [&](const LaurentPolynomial& f, Source source) {
        for (Factor& found : factor(f, datum.field).factors) {
            Source& known = candidates.emplace(std::move(found.polynomial), source).first->second;
            known = std::min(known, source);
        }
    };
    for (const InitialForm& form : forms) {
        const LaurentPolynomial f = normalised(datum.conditions[form.condition].polynomial);
        const LaurentPolynomial g = normalised(form.polynomial);
        add_factors(f, Source::condition);
        add_factors(g, Source::initial_form);
        for (std::size_t x = 0; x < datum.variables(); ++x) {
            if (forms.size() > 1 || !g.involves(x)) continue;
            add_factors(derivative(f, x), Source::derivative);
            add_factors(derivative(g, x), Source::initial_form);
        }
    }
    return candidates;
}

struct Straightening {
    std::pair<int, Source> rank;
    ToricDatum datum;
    BadPrimes bad_primes;
};

}  // namespace

// Greedy, like Reduce: the factor that occurs most often, then the best source, then the fewest terms.
std::optional<ToricDatum> straighten(const ToricDatum& datum, std::span<const InitialForm> binding,
                                     std::span<const InitialForm> culprits, TorusGeometry& geometry,
                                     BadPrimes* bad_primes) {
    std::vector<Straightening> changes;
    for (const auto& [a, source] : candidate_factors(datum, culprits)) {
        const auto initial = balanced_initial_form(a, datum.cone);
        if (!initial || initial->is_term()) continue;
        const std::pair rank(-occurrences(*initial, binding), source);
        if ((!changes.empty() && changes[0].rank < rank) ||
            !meets_initial_variety(*initial, datum, binding, geometry))
            continue;
        for (std::size_t x = 0; x < datum.variables(); ++x) {
            const auto solution = solve_for(x, with_one_more_variable(a), with_one_more_variable(*initial));
            if (!solution) continue;
            if (!changes.empty() && rank < changes[0].rank) changes.clear();
            Straightening& next =
                changes.emplace_back(Straightening{rank, change_variables(datum, *solution), {}});
            require_unit_coefficients(solution->size, &next.bad_primes);
            require_integral_coefficients(a, &next.bad_primes);
        }
    }
    // Simplifying takes a high power of the length. So the short ones go first, and half a budget is for it.
    std::ranges::stable_sort(changes, {}, [](const Straightening& change) { return change.datum.terms(); });
    Straightening* best = nullptr;
    const auto length = [](const ToricDatum& simple) { return simple.is_trivial() ? 0 : simple.terms(); };
    within_budget(step_work / 2, [&] {
        for (Straightening& change : changes) {
            change.datum = simplify(std::move(change.datum), &change.bad_primes);
            if (best == nullptr || length(change.datum) < length(best->datum)) best = &change;
        }
        return true;
    });
    if (best == nullptr) return std::nullopt;
    if (bad_primes != nullptr) bad_primes->merge(best->bad_primes);
    return std::move(best->datum);
}

}  // namespace topzeta::engine
