// Sparse Laurent polynomials over a number field, in a fixed number of variables (section 5.1).
//
// The terms have nonzero coefficients and stand in descending lexicographic order of their exponents.
// An exponent that leaves 32 bits makes the computation give up.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "arith/number.hpp"

namespace topzeta::engine {

using Exponent = std::int32_t;
using Monomial = std::vector<Exponent>;
using MonomialView = std::span<const Exponent>;

Exponent checked_exponent(std::int64_t value);
Monomial monomial_product(MonomialView a, MonomialView b);
Monomial monomial_quotient(MonomialView a, MonomialView b);

class LaurentPolynomial {
public:
    LaurentPolynomial() = default;
    explicit LaurentPolynomial(std::size_t variables) : variables_(variables) {}  // zero
    static LaurentPolynomial constant(std::size_t variables, const Number& value);
    static LaurentPolynomial variable(std::size_t variables, std::size_t index, Exponent power = 1);
    static LaurentPolynomial term(MonomialView exponents, const Number& coefficient = 1);

    std::size_t variables() const { return variables_; }
    std::size_t size() const { return coefficients_.size(); }  // the number of terms
    MonomialView exponents(std::size_t i) const { return {exponents_.data() + i * variables_, variables_}; }
    const Number& coefficient(std::size_t i) const { return coefficients_[i]; }
    const std::vector<Number>& coefficients() const { return coefficients_; }
    LaurentPolynomial term_at(std::size_t i) const { return term(exponents(i), coefficient(i)); }

    bool is_zero() const { return size() == 0; }
    bool is_term() const { return size() == 1; }
    bool is_constant() const;  // zero included
    bool involves(std::size_t variable) const;
    Exponent degree(std::size_t variable) const;  // the largest exponent; 0 for the zero polynomial
    Monomial monomial_content() const;            // the smallest exponent of each variable
    Field field() const;                          // of the coefficients; null if all are rational
    std::uint64_t hash() const;

    // The sum of the terms i with keep(i).
    template <class Predicate>
    LaurentPolynomial select_terms(Predicate&& keep) const {
        LaurentPolynomial result(variables_);
        for (std::size_t i = 0; i < size(); ++i) {
            if (keep(i)) result.push(exponents(i), coefficient(i));
        }
        return result;
    }

    LaurentPolynomial times_term(MonomialView monomial, const Number& factor = 1) const;

    friend LaurentPolynomial operator+(const LaurentPolynomial& f, const LaurentPolynomial& g);
    friend LaurentPolynomial operator-(const LaurentPolynomial& f, const LaurentPolynomial& g);
    friend LaurentPolynomial operator*(const LaurentPolynomial& f, const LaurentPolynomial& g);
    friend LaurentPolynomial operator*(LaurentPolynomial f, const Number& c);
    LaurentPolynomial operator-() const { return *this * Number(-1); }
    LaurentPolynomial& operator+=(const LaurentPolynomial& g) { return *this = *this + g; }
    LaurentPolynomial& operator-=(const LaurentPolynomial& g) { return *this = *this - g; }
    LaurentPolynomial& operator*=(const LaurentPolynomial& g) { return *this = *this * g; }

    friend bool operator==(const LaurentPolynomial&, const LaurentPolynomial&) = default;
    // A total order for sorting: fewer terms first.
    friend std::strong_ordering operator<=>(const LaurentPolynomial& f, const LaurentPolynomial& g);

private:
    friend class PolynomialBuilder;
    static LaurentPolynomial merge(const LaurentPolynomial& f, const LaurentPolynomial& g, bool subtract);
    void push(MonomialView monomial, Number value);

    std::size_t variables_ = 0;
    std::vector<Exponent> exponents_;
    std::vector<Number> coefficients_;
};

// Collects terms in any order, and adds up those with equal exponents.
class PolynomialBuilder {
public:
    explicit PolynomialBuilder(std::size_t variables) : terms_(variables) {}
    void add(MonomialView exponents, Number coefficient);
    LaurentPolynomial build() const;

private:
    LaurentPolynomial terms_;  // unsorted
};

struct PolynomialHash {
    std::size_t operator()(const LaurentPolynomial& f) const { return f.hash(); }
};

}  // namespace topzeta::engine
