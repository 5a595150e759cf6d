// The field Q. A value is in lowest terms with a positive denominator; integers skip the gcd.
#pragma once

#include "arith/integer.hpp"

namespace topzeta::engine {

class Rational {
public:
    Rational() = default;
    template <std::integral T>
    Rational(T value) : numerator_(value) {}                   // NOLINT(google-explicit-constructor)
    Rational(Integer value) : numerator_(std::move(value)) {}  // NOLINT(google-explicit-constructor)
    Rational(Integer numerator, Integer denominator);

    const Integer& numerator() const { return numerator_; }
    const Integer& denominator() const { return denominator_; }
    bool is_integer() const { return denominator_.is_one(); }
    bool is_zero() const { return numerator_.is_zero(); }
    bool is_one() const { return numerator_.is_one() && is_integer(); }
    int sign() const { return numerator_.sign(); }
    std::uint64_t hash() const;
    std::string to_string() const;  // "-3/4"

    friend Rational operator+(const Rational& a, const Rational& b) {
        if (a.is_integer() && b.is_integer()) return a.numerator_ + b.numerator_;
        return {a.numerator_ * b.denominator_ + b.numerator_ * a.denominator_,
                a.denominator_ * b.denominator_};
    }
    friend Rational operator*(const Rational& a, const Rational& b) {
        if (a.is_integer() && b.is_integer()) return a.numerator_ * b.numerator_;
        return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
    }
    friend Rational operator/(const Rational& a, const Rational& b) {
        return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
    }
    friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
    Rational operator-() const {
        Rational result = *this;
        result.numerator_ = -numerator_;
        return result;
    }
    Rational& operator+=(const Rational& b) { return *this = *this + b; }
    Rational& operator-=(const Rational& b) { return *this = *this - b; }
    Rational& operator*=(const Rational& b) { return *this = *this * b; }
    Rational& operator/=(const Rational& b) { return *this = *this / b; }

    friend bool operator==(const Rational& a, const Rational& b) = default;
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
        return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
    }

private:
    Integer numerator_;
    Integer denominator_ = 1;
};

inline Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

std::ostream& operator<<(std::ostream& out, const Rational& a);

}  // namespace topzeta::engine
