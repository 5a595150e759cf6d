#include "arith/rational.hpp"

#include <ostream>

#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    if (denominator_.is_one()) return;
    ensure(!denominator_.is_zero(), "division by zero");
    const Integer common = gcd(numerator_, denominator_) * denominator_.sign();
    if (common.is_one()) return;
    numerator_ /= common;
    denominator_ /= common;
}

std::uint64_t Rational::hash() const { return hash_combine(numerator_.hash() * 3, denominator_.hash()); }

std::string Rational::to_string() const {
    return is_integer() ? numerator_.to_string() : numerator_.to_string() + "/" + denominator_.to_string();
}

std::ostream& operator<<(std::ostream& out, const Rational& a) { return out << a.to_string(); }

}  // namespace topzeta::engine
