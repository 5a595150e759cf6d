// The two kinds of coefficient field for which the Gröbner algorithms are instantiated.
#pragma once

#include <span>

#include "arith/bad_primes.hpp"
#include "arith/prime_field.hpp"
#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

// A number field. It notes the primes modulo which its operations make no sense.
class ExactCoefficients {
public:
    using Element = Number;

    explicit ExactCoefficients(BadPrimes* bad_primes) : bad_primes_(bad_primes) {}

    Number from_number(const Number& a) const {
        if (bad_primes_) bad_primes_->require_integral(a);
        return a;
    }
    static bool is_zero(const Number& a) { return a.is_zero(); }
    static Number subtract(const Number& a, const Number& b) { return a - b; }
    static Number multiply(const Number& a, const Number& b) {
        // Long fractions cost far more than short ones, through their gcds, and budgets must notice.
        const std::uint64_t bits = length(a) + length(b);
        spend(4 + bits / 2 + bits * bits / 16384);
        return a * b;
    }
    Number inverse(const Number& a) const {
        if (bad_primes_) bad_primes_->require_unit(a);
        return a.inverse();
    }

    // row[columns[i]] -= factor * values[i].
    static void subtract_multiple(std::span<Number> row, const Number& factor,
                                  std::span<const std::uint32_t> columns, std::span<const Number> values) {
        for (std::size_t i = 0; i < columns.size(); ++i) row[columns[i]] -= multiply(factor, values[i]);
    }

private:
    static std::uint64_t length(const Rational& a) {
        return a.numerator().bit_length() + a.denominator().bit_length();
    }
    static std::uint64_t length(const Number& a) {
        if (a.is_rational()) return length(a.rational());
        std::uint64_t bits = 0;
        for (const Rational& c : a.coordinates()) bits += length(c);
        return bits;
    }

    BadPrimes* bad_primes_;
};

class ModularCoefficients : public PrimeField {
public:
    using PrimeField::PrimeField;

    Element from_number(const Number& a) const {
        const std::optional<Element> residue = a.is_rational() ? reduce(a.rational()) : std::nullopt;
        if (!residue) throw InternalError("a coefficient has no residue modulo the characteristic");
        return *residue;
    }
    static bool is_zero(Element a) { return a == 0; }

    // With Shoup's multiplication: one division serves the whole row.
    void subtract_multiple(std::span<Element> row, Element factor, std::span<const std::uint32_t> columns,
                           std::span<const Element> values) const {
        spend(2 + columns.size() / 4);
        const std::uint64_t p = prime();
        const auto scaled = static_cast<std::uint64_t>((DoubleWord{factor} << 64U) / p);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const auto quotient = static_cast<std::uint64_t>((DoubleWord{scaled} * values[i]) >> 64U);
            const std::uint64_t product = factor * values[i] - quotient * p;  // below 2p
            const std::uint64_t difference = row[columns[i]] - std::min(product, product - p);
            row[columns[i]] = std::min(difference, difference + p);
        }
    }
};

}  // namespace topzeta::engine
