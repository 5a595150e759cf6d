#include "arith/bad_primes.hpp"

#include "base/error.hpp"

namespace topzeta::engine {

void BadPrimes::include(const Integer& n) {
    if (!n.is_one()) product_ = lcm(product_, n);
}

void BadPrimes::require_integral(const Number& x) {
    if (x.is_rational()) return include(x.rational().denominator());
    for (const Rational& c : x.coordinates()) include(c.denominator());
    for (const Rational& c : x.field()->minimal_polynomial) include(c.denominator());
}

void BadPrimes::require_unit(const Number& x) {
    ensure(!x.is_zero(), "zero is no unit");
    require_integral(x);
    include(abs(x.norm().numerator()));
}

void BadPrimes::merge(const BadPrimes& other) {
    include(other.product_);
    bounded_ = bounded_ && other.bounded_;
}

}  // namespace topzeta::engine
