#include "groebner/random_primes.hpp"

#include <algorithm>
#include <numeric>

#include "arith/prime_field.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

constexpr unsigned random_prime_bits = 62;
constexpr std::int64_t prime_choice_bits = 55;  // there are more than 2^55 primes of 62 bits

// This allows up to 40 trials, which still beats one computation with long fractions.
constexpr std::int64_t least_bits_per_trial = 4;

}  // namespace

LaurentPolynomial over_integers(const LaurentPolynomial& f, std::size_t variables) {
    PolynomialBuilder builder(variables);
    for (std::size_t t = 0; t < f.size(); ++t) {
        Monomial monomial(variables);
        std::ranges::copy(f.exponents(t), monomial.begin());
        for (const Rational& c : f.coefficient(t).coordinates()) {
            builder.add(monomial, c);
            ++monomial.back();
        }
    }
    const LaurentPolynomial result = builder.build();
    return result.is_zero() ? result : result * scalar_content(result).inverse();
}

LaurentPolynomial field_equation(const Field& field, std::size_t variables) {
    LaurentPolynomial generator = LaurentPolynomial::variable(variables, variables - 1);
    if (!field) return generator;
    LaurentPolynomial result(variables);
    for (std::size_t i = field->degree() + 1; i-- > 0;) {
        result = result * generator + LaurentPolynomial::constant(variables, field->minimal_polynomial[i]);
    }
    return over_integers(result, variables);
}

Integer unlucky_primes_bound(std::span<const LaurentPolynomial> system) {
    const std::size_t m = system[0].variables();
    std::vector<std::int64_t> degrees;
    std::size_t height = 1;
    for (const LaurentPolynomial& f : system) {
        std::int64_t& degree = degrees.emplace_back(1);
        for (std::size_t t = 0; t < f.size(); ++t) {
            const MonomialView monomial = f.exponents(t);
            degree = std::max(degree, std::accumulate(monomial.begin(), monomial.end(), std::int64_t{0}));
            height = std::max(height, f.coefficient(t).rational().numerator().bit_length());
        }
    }
    std::ranges::sort(degrees, std::greater<>());
    Integer bound = Integer(m + 1) * (height + 16 * Integer(m + system.size() + 3).bit_length());
    for (std::size_t i = 0; i <= m && i < degrees.size(); ++i) bound *= degrees[i];
    return bound;
}

std::vector<std::uint64_t> enough_random_primes(const Integer& unlucky) {
    const std::int64_t trial_bits = prime_choice_bits - static_cast<std::int64_t>(unlucky.bit_length());
    std::vector<std::uint64_t> primes;
    if (trial_bits < least_bits_per_trial) return primes;
    Entropy entropy;
    for (std::int64_t bits = 0; bits < confidence_bits; bits += trial_bits)
        primes.push_back(random_prime(entropy, random_prime_bits));
    return primes;
}

}  // namespace topzeta::engine
