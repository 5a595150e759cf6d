// The primes at which a derivation may fail, because it took a constant for a unit or for an integer.
#pragma once

#include "arith/number.hpp"

namespace topzeta::engine {

class BadPrimes {
public:
    void require_unit(const Number& x);  // x != 0
    void require_integral(const Number& x);
    void lose_track() { bounded_ = false; }  // a step holds for almost all p, and cannot say which
    void merge(const BadPrimes& other);

    // Whether the derivation holds at every prime that does not divide product().
    bool is_bounded() const { return bounded_; }
    const Integer& product() const { return product_; }

private:
    void include(const Integer& n);

    Integer product_ = 1;
    bool bounded_ = true;
};

}  // namespace topzeta::engine
