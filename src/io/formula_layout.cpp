// The irreducible factors of a local denominator are cyclotomic polynomials in monomials y = q^a t^b. As
// 1 - y^n is the product of those whose order divides n, they can be completed to binomials. At a fixed
// prime, q is a number.
#include "io/formula_layout.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// n / phi(n) stays below this for all n that fit an exponent.
constexpr Exponent order_to_degree_bound = 7;

bool is_linear(const Factor& factor) {
    for (std::size_t i = 0; i < factor.polynomial.size(); ++i) {
        const MonomialView exponents = factor.polynomial.exponents(i);
        if (std::accumulate(exponents.begin(), exponents.end(), std::int64_t{0}) > 1) return false;
    }
    return true;
}

// Where a linear polynomial vanishes on the diagonal s1 = s2 = ..
Number diagonal_root(const LaurentPolynomial& f) {
    const Number at_zero = evaluate(f, std::vector<Number>(f.variables(), 0));
    const Number slope = evaluate(f, std::vector<Number>(f.variables(), 1)) - at_zero;
    return slope.is_zero() ? Number() : -at_zero / slope;
}

// The quotient of the outer terms, turned so that its last nonzero exponent is positive.
Monomial extent(const LaurentPolynomial& f) {
    const Monomial forward = monomial_quotient(f.exponents(0), f.exponents(f.size() - 1));
    const Monomial backward = monomial_quotient(f.exponents(f.size() - 1), f.exponents(0));
    return std::lexicographical_compare(forward.rbegin(), forward.rend(), backward.rbegin(), backward.rend())
               ? backward
               : forward;
}

void sort_factors(std::vector<Factor>& factors, bool by_roots) {
    const auto key = [&](const Factor& factor) {
        const LaurentPolynomial& f = factor.polynomial;
        if (f.is_term()) return std::tuple(0, Number(), 0);
        if (by_roots) return std::tuple(1, diagonal_root(f), 0);
        const Monomial y = extent(f);  // q^a t^b: by b, then by a
        return std::tuple(1, Number(std::accumulate(y.begin() + 1, y.end(), std::int64_t{0})), y[0]);
    };
    std::ranges::sort(factors, [&](const Factor& a, const Factor& b) {
        if (const auto order = key(a) <=> key(b); std::is_neq(order)) return std::is_lt(order);
        if (!by_roots && a.polynomial.variables() == 1)  // at a prime, by the power of it
            return abs(a.polynomial.coefficient(0).rational()) < abs(b.polynomial.coefficient(0).rational());
        return a.polynomial < b.polynomial;  // s1 before s2
    });
}

// The least 1 - y^n that f divides, cleared of negative exponents and of denominators; nothing if f is not
// cyclotomic. Dividing 1 by f as a power series in y meets it, whatever the constant in y.
std::optional<LaurentPolynomial> least_binomial(const LaurentPolynomial& f) {
    if (f.is_term()) return std::nullopt;
    const Monomial whole = extent(f);
    const bool descends = whole == monomial_quotient(f.exponents(0), f.exponents(f.size() - 1));
    const auto from_below = [&](const LaurentPolynomial& g, std::size_t i) {
        return g.term_at(descends ? g.size() - 1 - i : i);
    };
    const Exponent degree = std::accumulate(whole.begin(), whole.end(), 0, std::gcd<Exponent, Exponent>);
    LaurentPolynomial multiple = f;
    for (std::int64_t n = degree; n <= std::int64_t{order_to_degree_bound} * degree; ++n) {
        if (multiple.size() == 2 && multiple.coefficient(0) * multiple.coefficient(1) < 0)
            return descends ? -normalised(multiple) : normalised(multiple);
        multiple -= f * divide_exactly(from_below(multiple, 1), from_below(f, 0)).value();
    }
    return std::nullopt;
}

// About the number of characters in the text of f.
std::size_t printed_length(const LaurentPolynomial& f) {
    spend(f.size() * (f.variables() + 1));
    std::size_t length = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const std::size_t bits = f.coefficient(i).rational().numerator().bit_length();
        length += 3 + (bits > 1 ? 2 + bits * 3 / 10 : 0);
        for (const Exponent e : f.exponents(i)) length += e == 0 ? 0 : e == 1 ? 2 : e < 10 ? 4 : 5;
    }
    return length;
}

void multiply_denominator(FormulaLayout& layout, const LaurentPolynomial& f) {
    const auto known = std::ranges::find(layout.factors, f, &Factor::polynomial);
    if (known == layout.factors.end()) {
        layout.factors.push_back({f, 1});
    } else {
        ++known->multiplicity;
    }
}

// Moves the divisors of the binomial from `open` to the layout: as the binomial, unless that is longer.
void complete_binomial(FormulaLayout& layout, std::vector<Factor>& open, const LaurentPolynomial& binomial) {
    LaurentPolynomial missing = binomial;
    std::vector<LaurentPolynomial> divisors;
    std::size_t plain_length = printed_length(layout.numerator);
    for (Factor& factor : open) {
        if (factor.multiplicity == 0 || factor.polynomial.is_term()) continue;
        const auto quotient = divide_exactly(missing, factor.polynomial);
        if (!quotient) continue;
        missing = *quotient;
        divisors.push_back(factor.polynomial);
        plain_length += printed_length(factor.polynomial) + 3;
        --factor.multiplicity;
    }
    LaurentPolynomial completed = layout.numerator * missing;
    if (missing.is_constant() || printed_length(completed) + printed_length(binomial) + 3 <= plain_length) {
        layout.numerator = std::move(completed);
        return multiply_denominator(layout, binomial);
    }
    for (const LaurentPolynomial& f : divisors) {
        // The factor of order 1 is a binomial itself; the others have a positive sign at both ends.
        const LaurentPolynomial turned =
            f.size() == 2 && f.coefficient(1) < 0 ? least_binomial(f).value_or(f) : f;
        if (turned != f) layout.numerator = -layout.numerator;
        multiply_denominator(layout, turned);
    }
}

FormulaLayout binomial_layout(const RationalFunction& f) {
    FormulaLayout layout{f.numerator(), f.constant(), {}, true};
    std::vector<Factor> open;
    std::vector<std::pair<LaurentPolynomial, std::size_t>> binomials;  // with the index of their factor
    for (const Factor& factor : f.factors()) {
        const auto binomial = least_binomial(factor.polynomial);
        if (binomial) binomials.emplace_back(*binomial, open.size());
        (binomial ? open : layout.factors).push_back(factor);
    }
    // The highest orders come first, as they take lower ones along.
    const auto height = [](const auto& entry) {
        const Monomial y = extent(entry.first);
        return std::pair(std::accumulate(y.begin(), y.end(), 0, std::gcd<Exponent, Exponent>), entry.second);
    };
    std::ranges::sort(binomials, std::ranges::greater(), height);
    for (const auto& [binomial, index] : binomials) {
        while (open[index].multiplicity > 0) complete_binomial(layout, open, binomial);
    }
    sort_factors(layout.factors, false);
    return layout;
}

}  // namespace

FormulaLayout formula_layout(const RationalFunction& f, DenominatorStyle style) {
    if (style == DenominatorStyle::binomial) return binomial_layout(f);
    FormulaLayout layout{f.numerator(), f.constant(), f.factors()};
    sort_factors(layout.factors, std::ranges::all_of(layout.factors, is_linear));
    return layout;
}

}  // namespace topzeta::engine
