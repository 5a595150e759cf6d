#include "zeta/toric/simplify.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "poly/cancellation.hpp"
#include "poly/operations.hpp"
#include "zeta/toric/constants.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {
namespace {

// W1.
LaurentPolynomial without_satisfied_terms(const LaurentPolynomial& f, bool strict, const HalfOpenCone& cone) {
    return f.select_terms([&](std::size_t i) { return !cone.implies(form_of(f.exponents(i)), strict); });
}

// W1, S0, S3 and W2, until the cone stops shrinking.
void absorb_into_cone(ToricDatum& datum, BadPrimes* bad_primes) {
    for (bool shrunk = true; shrunk && !datum.cone.is_empty();) {
        shrunk = false;
        for (auto& [f, strict] : datum.conditions) {
            require_integral_coefficients(f, bad_primes);
            f = without_satisfied_terms(f, strict, datum.cone);
            if (f.is_zero()) continue;
            const auto initial = f.is_term() ? f : balanced_initial_form(f, datum.cone);
            if (!initial || !initial->is_term()) continue;
            require_unit_coefficients(*initial, bad_primes);
            datum.cone.add(term_inequality(*initial, 0, strict));
            if (datum.cone.is_empty()) return;
            f = LaurentPolynomial(f.variables());
            shrunk = true;
        }
        std::erase_if(datum.conditions, [](const ToricCondition& c) { return c.polynomial.is_zero(); });
    }
}

// Whether S2 may add monomial * source to target. A weak condition says nothing modulo p, so it enters a
// strict one only with a positive valuation.
bool may_add(MonomialView monomial, const ToricCondition& source, const ToricCondition& target,
             const HalfOpenCone& cone) {
    return cone.implies(form_of(monomial), target.strict && !source.strict);
}

// S2: empties `target` if it is an integral multiple of `source`.
bool cancel_multiple(ToricCondition& target, const ToricCondition& source, const HalfOpenCone& cone,
                     BadPrimes* bad_primes) {
    const auto quotient = divide_exactly(target.polynomial, source.polynomial);
    if (!quotient) return false;
    for (std::size_t i = 0; i < quotient->size(); ++i) {
        if (!may_add(quotient->exponents(i), source, target, cone)) return false;
    }
    require_integral_coefficients(*quotient, bad_primes);
    target.polynomial = LaurentPolynomial(quotient->variables());
    return true;
}

// How far each term lies above the initial form at a point, and the valuation of that form.
struct TermHeights {
    std::vector<Integer> excess;
    Integer least;
};

TermHeights term_heights(const LaurentPolynomial& f, FormView point) {
    TermHeights heights;
    for (std::size_t i = 0; i < f.size(); ++i) heights.excess.push_back(dot(form_of(f.exponents(i)), point));
    heights.least = std::ranges::min(heights.excess);
    for (Integer& height : heights.excess) height -= heights.least;
    return heights;
}

// Whether more terms are cancelled than are brought in, after W1.
bool is_shortened_by(const ToricCondition& target, const LaurentPolynomial& g, const Cancellation& attempt,
                     const HalfOpenCone& cone) {
    std::size_t gain = attempt.cancelled;
    for (const std::size_t j : attempt.brought_in) {
        const Monomial monomial = monomial_product(g.exponents(j), attempt.monomial);
        if (!cone.implies(form_of(monomial), target.strict) && --gain == 0) return false;
    }
    return true;
}

// S2: cancels a term of `target` against one of `source`, if fewer terms are left. No new term may lie below
// the initial form at `point`, for that could undo a reduction.
bool cancel_term(ToricCondition& target, const ToricCondition& source, const HalfOpenCone& cone,
                 FormView point, BadPrimes* bad_primes) {
    const LaurentPolynomial& f = target.polynomial;
    const LaurentPolynomial& g = source.polynomial;
    const TermHeights of_f = term_heights(f, point);
    const TermHeights of_g = term_heights(g, point);
    std::vector<Integer> ascending = of_g.excess;
    std::ranges::sort(ascending);
    const Meetings meetings(f, g);
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(g.size());
        for (std::size_t j = 0; j < g.size(); ++j) {
            const Integer room = of_f.excess[i] - of_g.excess[j];
            if (room < 0 || room + of_f.least < of_g.least) continue;
            // Each meeting gains at most two terms, and W1 spares no term that is negative at the point.
            const std::size_t gain = 2 * meetings.at_most(i, j);
            if (gain <= g.size() && ascending[gain - 1] + room + of_f.least < 0) continue;
            const Cancellation attempt = cancellation(f, i, g, j);
            if (!is_shortened_by(target, g, attempt, cone) ||
                !may_add(attempt.monomial, source, target, cone))
                continue;
            if (bad_primes != nullptr) bad_primes->require_integral(attempt.coefficient);
            target.polynomial -= without_satisfied_terms(g.times_term(attempt.monomial, attempt.coefficient),
                                                         target.strict, cone);
            return true;
        }
    }
    return false;
}

// S2 on every pair. Returns whether a condition has changed.
bool cancel_between_conditions(ToricDatum& datum, BadPrimes* bad_primes) {
    if (datum.conditions.size() < 2) return false;
    const LinearForm point = datum.cone.interior_point();
    bool changed = false;
    for (std::size_t i = datum.conditions.size(); i-- > 0;) {
        ToricCondition& target = datum.conditions[i];
        for (const ToricCondition& source : datum.conditions) {
            if (&source == &target || source.polynomial.is_zero() || target.polynomial.is_zero()) continue;
            if (cancel_multiple(target, source, datum.cone, bad_primes) ||
                cancel_term(target, source, datum.cone, point, bad_primes))
                changed = true;
        }
    }
    return changed;
}

}  // namespace

ToricDatum simplify(ToricDatum datum, BadPrimes* bad_primes) {
    do {
        absorb_into_cone(datum, bad_primes);
    } while (!datum.cone.is_empty() && cancel_between_conditions(datum, bad_primes));
    return datum;
}

}  // namespace topzeta::engine
