#include "algebra/count/solutions.hpp"

#include "algebra/count/congruences.hpp"
#include "algebra/count/count.hpp"

namespace topzeta::engine {
namespace {

// f(scale * x) = 0
counting::Congruence congruence_of(const LaurentPolynomial& f, const Integer& scale, const Integer& modulus) {
    counting::Congruence congruence{{}, modulus};
    for (std::size_t i = 0; i < f.size(); ++i) {
        counting::Variables monomial;
        for (std::size_t k = 0; k < f.variables(); ++k)
            monomial.insert(monomial.end(), static_cast<std::size_t>(f.exponents(i)[k]), k);
        const Rational& c = f.coefficient(i).rational();
        const Integer residue = floor_mod(
            c.numerator() * extended_gcd(c.denominator(), modulus).x * pow(scale, monomial.size()), modulus);
        if (!residue.is_zero()) congruence.polynomial.emplace(std::move(monomial), residue);
    }
    return congruence;
}

}  // namespace

void check_countable(const PolynomialMatrix& map, const Integer& prime, unsigned up_to) {
    check_prime_power(map.field, prime, up_to);
    for (const LaurentPolynomial& f : map.entries.entries())
        check_denominators(f.coefficients(), prime, "clear the denominators");
}

std::vector<Integer> count_solutions(const PolynomialMatrix& map, bool near_origin, const Integer& prime,
                                     unsigned up_to) {
    check_countable(map, prime, up_to);
    std::vector<Integer> counts = {1};
    for (unsigned n = 1; n <= up_to; ++n) {
        std::vector<counting::Congruence> system;
        for (const LaurentPolynomial& f : map.entries.entries())
            system.push_back(congruence_of(f, near_origin ? prime : 1, pow(prime, n)));
        const Integer candidates = pow(prime, (near_origin ? n - 1 : n) * map.names.size());
        counts.push_back((counting::probability(std::move(system), prime) * candidates).numerator());
    }
    return counts;
}

}  // namespace topzeta::engine
