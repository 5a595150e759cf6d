// Number fields Q(a) and their elements: the coefficients of every polynomial and algebra.
//
// A Number that lies in Q belongs to every field and costs one test more than a Rational. Any other Number
// knows its field, and mixing two fields is an internal error.
#pragma once

#include <memory>
#include <vector>

#include "arith/rational.hpp"

namespace topzeta::engine {

struct NumberField {
    std::vector<Rational> minimal_polynomial;  // monic, irreducible, of degree >= 2; lowest coefficient first
    std::string generator = "a";

    std::size_t degree() const { return minimal_polynomial.size() - 1; }
};

// Null stands for Q.
using Field = std::shared_ptr<const NumberField>;

inline std::size_t degree(const Field& field) { return field ? field->degree() : 1; }
bool same_field(const Field& a, const Field& b);

class Number {
public:
    Number() = default;
    template <std::integral T>
    Number(T value) : rational_(value) {}                    // NOLINT(google-explicit-constructor)
    Number(Integer value) : rational_(std::move(value)) {}   // NOLINT(google-explicit-constructor)
    Number(Rational value) : rational_(std::move(value)) {}  // NOLINT(google-explicit-constructor)

    // The sum of coordinates[i] a^i, for any number of coordinates.
    Number(const Field& field, std::vector<Rational> coordinates);
    static Number generator(const Field& field) { return {field, {0, 1}}; }

    bool is_rational() const { return !algebraic_; }
    const Rational& rational() const { return rational_; }  // requires is_rational()
    Field field() const;                                    // null if is_rational()
    std::vector<Rational> coordinates() const;              // in 1, a, a^2, ..; no trailing zeros
    bool is_zero() const { return is_rational() && rational_.is_zero(); }
    bool is_one() const { return rational_.is_one(); }
    Number inverse() const;
    Rational norm() const;  // from field() down to Q
    std::uint64_t hash() const;
    std::string to_string() const;  // "-3/4", "2*a^2 - 1"

    friend Number operator+(const Number& a, const Number& b) {
        return a.is_rational() && b.is_rational() ? Number(a.rational_ + b.rational_) : add(a, b);
    }
    friend Number operator*(const Number& a, const Number& b) {
        return a.is_rational() && b.is_rational() ? Number(a.rational_ * b.rational_) : multiply(a, b);
    }
    friend Number operator/(const Number& a, const Number& b) {
        return a.is_rational() && b.is_rational() ? Number(a.rational_ / b.rational_) : a * b.inverse();
    }
    friend Number operator-(const Number& a, const Number& b) { return a + -b; }
    Number operator-() const { return is_rational() ? Number(-rational_) : multiply(*this, -1); }
    Number& operator+=(const Number& b) { return *this = *this + b; }
    Number& operator-=(const Number& b) { return *this = *this - b; }
    Number& operator*=(const Number& b) { return *this = *this * b; }
    Number& operator/=(const Number& b) { return *this = *this / b; }

    friend bool operator==(const Number& a, const Number& b) {
        return a.is_rational() && b.is_rational() ? a.rational_ == b.rational_ : (a <=> b) == 0;
    }
    // A total order for sorting. On Q it is the usual one.
    friend std::strong_ordering operator<=>(const Number& a, const Number& b);

private:
    struct Algebraic;
    static Number add(const Number& a, const Number& b);
    static Number multiply(const Number& a, const Number& b);

    Rational rational_;  // 0 for an algebraic number
    std::shared_ptr<const Algebraic> algebraic_;
};

Number pow(Number base, std::int64_t exponent);

// The image of x under the homomorphism that takes the generator of its field to `image`.
Number embed(const Number& x, const Number& image);

std::ostream& operator<<(std::ostream& out, const Number& a);

}  // namespace topzeta::engine
