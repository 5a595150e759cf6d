#include "poly/laurent_polynomial.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

std::strong_ordering compare_monomials(MonomialView a, MonomialView b) {
    return std::lexicographical_compare_three_way(a.begin(), a.end(), b.begin(), b.end());
}

}  // namespace

Exponent checked_exponent(std::int64_t value) {
    if (value > INT32_MAX || value < -INT32_MAX) [[unlikely]]
        throw GaveUp("an exponent has grown beyond 2^31");
    return static_cast<Exponent>(value);
}

Monomial monomial_product(MonomialView a, MonomialView b) {
    Monomial result(a.size());
    for (std::size_t k = 0; k < a.size(); ++k) result[k] = checked_exponent(std::int64_t{a[k]} + b[k]);
    return result;
}

Monomial monomial_quotient(MonomialView a, MonomialView b) {
    Monomial result(a.size());
    for (std::size_t k = 0; k < a.size(); ++k) result[k] = checked_exponent(std::int64_t{a[k]} - b[k]);
    return result;
}

void LaurentPolynomial::push(MonomialView monomial, Number value) {
    if (value.is_zero()) return;
    exponents_.insert(exponents_.end(), monomial.begin(), monomial.end());
    coefficients_.push_back(std::move(value));
}

LaurentPolynomial LaurentPolynomial::term(MonomialView exponents, const Number& coefficient) {
    LaurentPolynomial result(exponents.size());
    result.push(exponents, coefficient);
    return result;
}

LaurentPolynomial LaurentPolynomial::constant(std::size_t variables, const Number& value) {
    return term(Monomial(variables), value);
}

LaurentPolynomial LaurentPolynomial::variable(std::size_t variables, std::size_t index, Exponent power) {
    Monomial monomial(variables);
    monomial.at(index) = power;
    return term(monomial);
}

bool LaurentPolynomial::is_constant() const {
    return size() <= 1 && std::ranges::all_of(exponents_, [](Exponent e) { return e == 0; });
}

bool LaurentPolynomial::involves(std::size_t variable) const {
    for (std::size_t i = 0; i < size(); ++i) {
        if (exponents(i)[variable] != 0) return true;
    }
    return false;
}

Exponent LaurentPolynomial::degree(std::size_t variable) const {
    Exponent result = is_zero() ? 0 : exponents(0)[variable];
    for (std::size_t i = 1; i < size(); ++i) result = std::max(result, exponents(i)[variable]);
    return result;
}

Monomial LaurentPolynomial::monomial_content() const {
    Monomial result(variables_, is_zero() ? 0 : INT32_MAX);
    for (std::size_t i = 0; i < size(); ++i) {
        for (std::size_t k = 0; k < variables_; ++k) result[k] = std::min(result[k], exponents(i)[k]);
    }
    return result;
}

Field LaurentPolynomial::field() const {
    const auto found = std::ranges::find_if_not(coefficients_, &Number::is_rational);
    return found == coefficients_.end() ? nullptr : found->field();
}

std::uint64_t LaurentPolynomial::hash() const {
    std::uint64_t result = size();
    for (const Exponent e : exponents_) result = result * 0x100000001b3U + static_cast<std::uint32_t>(e);
    for (const Number& c : coefficients_) result = hash_combine(result, c.hash());
    return result;
}

LaurentPolynomial LaurentPolynomial::times_term(MonomialView monomial, const Number& factor) const {
    ensure(monomial.size() == variables_, "polynomials in different variables");
    LaurentPolynomial result = *this * factor;
    for (std::size_t i = 0; i < result.size(); ++i) {
        for (std::size_t k = 0; k < variables_; ++k) {
            Exponent& e = result.exponents_[i * variables_ + k];
            e = checked_exponent(std::int64_t{e} + monomial[k]);
        }
    }
    return result;
}

LaurentPolynomial LaurentPolynomial::merge(const LaurentPolynomial& f, const LaurentPolynomial& g,
                                           bool subtract) {
    ensure(f.variables_ == g.variables_, "polynomials in different variables");
    spend(5 + 3 * (f.size() + g.size()));
    LaurentPolynomial result(f.variables_);
    result.exponents_.reserve(f.exponents_.size() + g.exponents_.size());
    result.coefficients_.reserve(f.size() + g.size());
    const auto from_g = [&](std::size_t j) { return subtract ? -g.coefficient(j) : g.coefficient(j); };
    std::size_t i = 0;
    std::size_t j = 0;
    while (i < f.size() && j < g.size()) {
        const auto order = compare_monomials(f.exponents(i), g.exponents(j));
        if (order > 0) result.push(f.exponents(i), f.coefficient(i));
        if (order < 0) result.push(g.exponents(j), from_g(j));
        if (order == 0) result.push(f.exponents(i), f.coefficient(i) + from_g(j));
        if (order >= 0) ++i;
        if (order <= 0) ++j;
    }
    for (; i < f.size(); ++i) result.push(f.exponents(i), f.coefficient(i));
    for (; j < g.size(); ++j) result.push(g.exponents(j), from_g(j));
    return result;
}

LaurentPolynomial operator+(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    return LaurentPolynomial::merge(f, g, false);
}

LaurentPolynomial operator-(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    return LaurentPolynomial::merge(f, g, true);
}

LaurentPolynomial operator*(LaurentPolynomial f, const Number& c) {
    if (c.is_zero()) return LaurentPolynomial(f.variables_);
    spend(5 + 2 * f.size());
    if (!c.is_one()) {
        for (Number& coefficient : f.coefficients_) coefficient *= c;
    }
    return f;
}

// Merges the rows t * g for the terms t of the shorter factor, as a balanced tree.
LaurentPolynomial operator*(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    ensure(f.variables_ == g.variables_, "polynomials in different variables");
    if (f.size() > g.size()) return g * f;
    if (f.is_zero()) return f;
    const auto rows = [&](const auto& self, std::size_t begin, std::size_t end) -> LaurentPolynomial {
        if (end - begin == 1) return g.times_term(f.exponents(begin), f.coefficient(begin));
        const std::size_t middle = std::midpoint(begin, end);
        return self(self, begin, middle) + self(self, middle, end);
    };
    return rows(rows, 0, f.size());
}

std::strong_ordering operator<=>(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    if (const auto order = f.size() <=> g.size(); order != 0) return order;
    if (const auto order = f.variables_ <=> g.variables_; order != 0) return order;
    if (const auto order = g.exponents_ <=> f.exponents_; order != 0) return order;
    return f.coefficients_ <=> g.coefficients_;
}

void PolynomialBuilder::add(MonomialView exponents, Number coefficient) {
    ensure(exponents.size() == terms_.variables(), "polynomials in different variables");
    spend(6);
    terms_.push(exponents, std::move(coefficient));
}

LaurentPolynomial PolynomialBuilder::build() const {
    std::vector<std::size_t> order(terms_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t i, std::size_t j) {
        return compare_monomials(terms_.exponents(i), terms_.exponents(j)) > 0;
    });
    LaurentPolynomial result(terms_.variables());
    for (std::size_t i = 0; i < order.size();) {
        const MonomialView monomial = terms_.exponents(order[i]);
        Number sum;
        for (; i < order.size() && std::ranges::equal(terms_.exponents(order[i]), monomial); ++i) {
            sum += terms_.coefficient(order[i]);
        }
        result.push(monomial, std::move(sum));
    }
    return result;
}

}  // namespace topzeta::engine
