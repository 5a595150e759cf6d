// All variables but the first run through F_p^*. Over each such point, the fibre has as many points as the
// gcd of the equations with x^(p-1) - 1 has degree.
#include "euler/rational_points.hpp"

#include "base/control.hpp"
#include "base/error.hpp"
#include "poly/modular_factor.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// A fibre takes some microseconds, so that these take about a minute.
constexpr std::uint64_t most_fibres = 10'000'000;

// f in its first variable, with point[k] for each later one. No exponent is negative.
ModularPolynomial on_fibre(const LaurentPolynomial& f, const std::vector<std::uint64_t>& point,
                           const PrimeField& field) {
    ModularPolynomial result(f.degree(0) + 1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(10 * point.size());
        const auto residue = field.reduce(f.coefficient(i).rational());
        if (!residue) throw InputError("the prime divides a denominator in the equations of a named count");
        std::uint64_t term = *residue;
        for (std::size_t k = 1; k < point.size(); ++k)
            term = field.multiply(term, field.power(point[k], f.exponents(i)[k]));
        std::uint64_t& sum = result[f.exponents(i)[0]];
        sum = field.add(sum, term);
    }
    return ModularRing::trimmed(std::move(result));
}

std::uint64_t nonzero_roots(const ModularPolynomial& f, const ModularRing& ring) {
    const std::uint64_t units = ring.scalars().prime() - 1;
    if (f.size() <= 1) return f.empty() ? units : 0;
    return ring.gcd(f, ring.subtract(power_modulo(ring, {0, 1}, units, f), {1})).size() - 1;
}

LaurentPolynomial in_one_variable(const LaurentPolynomial& f) {
    return rename_variables(f, 1, std::vector<std::size_t>(f.variables()));
}

// Whether there is an equation for each variable, which involves no other.
bool is_product_of_finite_sets(const TorusVariety& variety) {
    if (variety.equations.size() != variety.variables) return false;
    for (std::size_t i = 0; i < variety.variables; ++i) {
        for (std::size_t k = 0; k < variety.variables; ++k) {
            if (variety.equations[i].involves(k) != (i == k)) return false;
        }
    }
    return true;
}

}  // namespace

// The irreducible factors of x^(p^d) - x are those whose degree divides d.
std::vector<unsigned> factor_degrees(const LaurentPolynomial& f, std::uint64_t prime) {
    const ModularRing ring{PrimeField(prime)};
    ModularPolynomial rest = on_fibre(in_one_variable(f), {1}, ring.scalars());
    ModularPolynomial frobenius = {0, 1};
    std::vector<unsigned> degrees;
    for (unsigned degree = 1; rest.size() > 1; ++degree) {
        frobenius = power_modulo(ring, frobenius, prime, rest);
        const ModularPolynomial part = ring.gcd(rest, ring.subtract(frobenius, {0, 1}));
        degrees.insert(degrees.end(), (part.size() - 1) / degree, degree);
        rest = ring.divide(rest, part).quotient;
    }
    return degrees;
}

Integer count_rational_points(const TorusVariety& variety, const Integer& prime) {
    ensure(variety.variables > 0, "a named variety has no variables");
    if (prime.is_small() &&
        (!variety.degrees.empty() || (variety.variables > 1 && is_product_of_finite_sets(variety)))) {
        Integer count = 1;
        for (std::size_t k = 0; k < variety.variables; ++k) {
            const LaurentPolynomial f = in_one_variable(variety.equations[k]);
            if (variety.degrees.empty())
                count *= count_rational_points({1, {f}}, prime);
            else if (factor_degrees(f, prime.small()) != variety.degrees[k])
                return 0;
        }
        return count;
    }
    if (!prime.is_small() || pow(prime - 1, variety.variables - 1) > most_fibres) {
        throw GaveUp("the prime " + prime.to_string() + " is too large to count the points of a variety in " +
                     std::to_string(variety.variables) + " variables");
    }
    std::vector<LaurentPolynomial> equations;
    for (const LaurentPolynomial& f : variety.equations) {
        ensure(!f.field(), "a named variety is not defined over Q");
        equations.push_back(f.times_term(monomial_quotient(Monomial(f.variables()), f.monomial_content())));
    }
    const ModularRing ring{PrimeField(prime.small())};
    Integer count;
    for (std::vector<std::uint64_t> point(variety.variables, 1);;) {
        ModularPolynomial common;
        for (const LaurentPolynomial& f : equations) {
            ModularPolynomial g = on_fibre(f, point, ring.scalars());
            if (!g.empty()) common = ring.gcd(std::move(g), std::move(common));
        }
        count += nonzero_roots(common, ring);
        std::size_t k = 1;
        for (; k < point.size() && ++point[k] == ring.scalars().prime(); ++k) point[k] = 1;
        if (k == point.size()) return count;
    }
}

}  // namespace topzeta::engine
