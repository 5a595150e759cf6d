#include "poly/rational_function.hpp"

#include <algorithm>
#include <map>

#include "base/control.hpp"
#include "base/error.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

bool are_parallel(MonomialView a, MonomialView a_origin, MonomialView direction, std::size_t pivot) {
    for (std::size_t k = 0; k < a.size(); ++k) {
        if ((std::int64_t{a[k]} - a_origin[k]) * direction[pivot] !=
            (std::int64_t{a[pivot]} - a_origin[pivot]) * direction[k])
            return false;
    }
    return true;
}

// A quick test that most divisions fail: if the exponents of g lie on a line, as those of 1 - q^a t^b do,
// then g divides f only if it divides the terms of f on each parallel line.
bool may_divide(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    if (f.variables() == 1) return true;
    const Monomial direction = monomial_quotient(g.exponents(0), g.exponents(1));
    std::size_t pivot = 0;
    while (direction[pivot] == 0) ++pivot;
    const auto on_line = [&](const LaurentPolynomial& h, std::size_t through) {
        spend(h.size());
        return h.select_terms([&](std::size_t i) {
            return are_parallel(h.exponents(i), h.exponents(through), direction, pivot);
        });
    };
    return on_line(g, 0).size() < g.size() || divide_exactly(on_line(f, f.size() / 2), g).has_value();
}

}  // namespace

RationalFunction::RationalFunction(LaurentPolynomial numerator, const std::vector<Factor>& denominator)
    : numerator_(std::move(numerator)) {
    if (is_zero()) return;
    const std::size_t n = variables();
    std::map<LaurentPolynomial, unsigned> irreducible;
    LaurentPolynomial unit = LaurentPolynomial::constant(n, 1);
    for (const auto& [f, multiplicity] : denominator) {
        unit *= pow(LaurentPolynomial::term(f.monomial_content(), scalar_content(f)), multiplicity);
        if (!f.is_term()) irreducible[normalised(f)] += multiplicity;
    }
    numerator_ = divide_exactly(numerator_, unit).value();
    for (auto& [f, multiplicity] : irreducible) {
        for (; multiplicity > 0 && may_divide(numerator_, f); --multiplicity) {
            auto quotient = divide_exactly(numerator_, f);
            if (!quotient) break;
            numerator_ = std::move(*quotient);
        }
    }
    Monomial shift = numerator_.monomial_content();
    for (std::size_t k = 0; k < n; ++k) {
        shift[k] = std::max(0, -shift[k]);
        irreducible[LaurentPolynomial::variable(n, k)] = static_cast<unsigned>(shift[k]);
    }
    ensure(!numerator_.field(), "a zeta function has irrational coefficients");
    constant_ = scalar_content(numerator_).rational().denominator();
    numerator_ = numerator_.times_term(shift, constant_);
    for (const auto& [f, multiplicity] : irreducible) {
        if (multiplicity > 0) factors_.push_back({f, multiplicity});
    }
}

LaurentPolynomial RationalFunction::denominator() const {
    LaurentPolynomial product = LaurentPolynomial::constant(variables(), constant_);
    for (const auto& [f, multiplicity] : factors_) product *= pow(f, multiplicity);
    return product;
}

Number RationalFunction::evaluate(std::span<const Number> point) const {
    Number value = engine::evaluate(numerator_, point) / constant_;
    for (const auto& [f, multiplicity] : factors_) value /= pow(engine::evaluate(f, point), multiplicity);
    return value;
}

RationalFunction operator+(const RationalFunction& f, const RationalFunction& g) {
    if (f.is_zero() || g.is_zero()) return f.is_zero() ? g : f;
    std::map<LaurentPolynomial, std::pair<unsigned, unsigned>> orders;
    for (const Factor& factor : f.factors_) orders[factor.polynomial].first = factor.multiplicity;
    for (const Factor& factor : g.factors_) orders[factor.polynomial].second = factor.multiplicity;
    LaurentPolynomial left = f.numerator_ * Rational(1, f.constant_);
    LaurentPolynomial right = g.numerator_ * Rational(1, g.constant_);
    std::vector<Factor> common;
    for (const auto& [factor, order] : orders) {
        if (order.first < order.second) left *= pow(factor, order.second - order.first);
        if (order.second < order.first) right *= pow(factor, order.first - order.second);
        common.push_back({factor, std::max(order.first, order.second)});
    }
    return {left + right, common};
}

RationalFunction operator*(const RationalFunction& f, const RationalFunction& g) {
    std::vector<Factor> factors = f.factors_;
    factors.insert(factors.end(), g.factors_.begin(), g.factors_.end());
    return {f.numerator_ * g.numerator_ * Rational(1, f.constant_ * g.constant_), factors};
}

}  // namespace topzeta::engine
