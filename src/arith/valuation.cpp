#include "arith/valuation.hpp"

#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

std::int64_t valuation(const Rational& x, const Integer& prime) {
    ensure(!x.is_zero(), "the valuation of zero");
    const auto exponent_in = [&](Integer n) {
        std::int64_t exponent = 0;
        for (; (n % prime).is_zero(); n /= prime) {
            spend(1 + n.bit_length() / 256);
            ++exponent;
        }
        return exponent;
    };
    return exponent_in(x.numerator()) - exponent_in(x.denominator());
}

// A composite number passes with a probability below 4^-64.
void check_primality(const Integer& n) {
    mpz_t value;
    mpz_init(value);
    n.copy_to(value);
    const bool passes = n > 1 && mpz_probab_prime_p(value, 64) != 0;
    mpz_clear(value);
    if (!passes) throw InputError(n.to_string() + " is not a prime");
}

}  // namespace topzeta::engine
