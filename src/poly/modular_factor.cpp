#include "poly/modular_factor.hpp"

namespace topzeta::engine {

ModularPolynomial power_modulo(const ModularRing& ring, ModularPolynomial base, std::uint64_t exponent,
                               const ModularPolynomial& modulus) {
    ModularPolynomial result = {1};
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1) result = ring.multiply_modulo(result, base, modulus);
        if (exponent > 1) base = ring.multiply_modulo(base, base, modulus);
    }
    return result;
}

namespace {

// Splits f, whose irreducible factors all have the given degree d. Modulo each of them, a random polynomial
// to the power (p^d - 1) / 2 = (1 + p + .. + p^(d-1)) (p - 1) / 2 is 1 about half of the time.
void split_equal_degrees(const ModularRing& ring, const ModularPolynomial& f, std::size_t degree,
                         Random& random, std::vector<ModularPolynomial>& factors) {
    if (f.size() == degree + 1) return factors.push_back(f);
    const std::uint64_t p = ring.scalars().prime();
    for (;;) {
        ModularPolynomial conjugate(f.size() - 1);
        for (auto& c : conjugate) c = random.below(p);
        ModularPolynomial norm = conjugate = ModularRing::trimmed(conjugate);
        for (std::size_t i = 1; i < degree; ++i) {
            conjugate = power_modulo(ring, conjugate, p, f);
            norm = ring.multiply_modulo(norm, conjugate, f);
        }
        const auto part = ring.gcd(f, ring.subtract(power_modulo(ring, norm, (p - 1) / 2, f), {1}));
        if (part.size() == 1 || part.size() == f.size()) continue;
        split_equal_degrees(ring, part, degree, random, factors);
        return split_equal_degrees(ring, ring.divide(f, part).quotient, degree, random, factors);
    }
}

}  // namespace

// The irreducible factors of x^(p^d) - x are those whose degree divides d.
std::vector<ModularPolynomial> factor_modulo(const ModularRing& ring, const ModularPolynomial& f) {
    std::vector<ModularPolynomial> factors;
    Random random(f.size());
    ModularPolynomial rest = ring.monic(f);
    ModularPolynomial frobenius = {0, 1};
    for (std::size_t degree = 1; 2 * degree < rest.size(); ++degree) {
        frobenius = power_modulo(ring, frobenius, ring.scalars().prime(), rest);
        const ModularPolynomial part = ring.gcd(rest, ring.subtract(frobenius, {0, 1}));
        if (part.size() == 1) continue;
        split_equal_degrees(ring, part, degree, random, factors);
        rest = ring.divide(rest, part).quotient;
    }
    if (rest.size() > 1) factors.push_back(rest);
    return factors;
}

}  // namespace topzeta::engine
