#include "euler/critical_points.hpp"

#include <algorithm>

#include "base/entropy.hpp"
#include "base/error.hpp"
#include "euler/linear_variable.hpp"
#include "groebner/ideal.hpp"
#include "groebner/random_primes.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Exponents of this size stay nonzero modulo the primes.
constexpr std::int64_t exponent_bits = 61;

// In the variables x, the multipliers lambda, and the generator of the field: polynomials over Z that are to
// equal the generic exponents, and others that are to vanish.
struct CriticalEquations {
    std::size_t variables = 0;
    std::vector<LaurentPolynomial> generic;
    std::vector<LaurentPolynomial> vanishing;
};

// Lagrange's conditions: the sum of lambda_j x_k df_j/dx_k is u_k, which also keeps x_k from vanishing. On
// the variety f_j = 0. On its complement lambda_j f_j is the exponent of f_j, the new coordinate of the
// graph.
CriticalEquations critical_equations(const TorusVariety& variety, const Field& field, bool complement) {
    const std::size_t n = variety.variables;
    CriticalEquations system{n + variety.equations.size() + 1, {}, {}};
    const auto variable = [&](std::size_t k) { return LaurentPolynomial::variable(system.variables, k); };
    LaurentPolynomial lagrangian(system.variables);
    for (std::size_t j = 0; j < variety.equations.size(); ++j) {
        const LaurentPolynomial f =
            over_integers(without_monomial_factor(variety.equations[j]), system.variables);
        lagrangian += variable(n + j) * f;
        if (complement) system.generic.push_back(variable(n + j) * f);
        if (!complement) system.vanishing.push_back(f);
    }
    for (std::size_t k = 0; k < n; ++k) system.generic.push_back(variable(k) * derivative(lagrangian, k));
    system.vanishing.push_back(field_equation(field, system.variables));
    return system;
}

// The system for random exponents of at least `bits` bits.
std::vector<LaurentPolynomial> with_random_exponents(const CriticalEquations& system, std::int64_t bits) {
    std::vector<LaurentPolynomial> generators = system.vanishing;
    Entropy entropy;
    for (const LaurentPolynomial& f : system.generic) {
        Integer exponent;
        for (std::int64_t drawn = 0; drawn < bits; drawn += exponent_bits) {
            exponent =
                exponent * (std::int64_t{1} << exponent_bits) + (entropy.next() >> (64 - exponent_bits));
        }
        generators.push_back(f - LaurentPolynomial::constant(system.variables, exponent + 1));
    }
    return generators;
}

// The system is square, so a finite count never exceeds the generic one, and the largest of several is wrong
// only if all are. The unlucky exponents lie on a hypersurface whose degree is below the bound on the unlucky
// primes. Four times that bound covers both, and the size of the exponents in each trial.
Integer count_critical_points(const TorusVariety& variety, const Field& field, bool complement) {
    const CriticalEquations system = critical_equations(variety, field, complement);
    std::vector<std::optional<std::uint64_t>> counts;
    const auto count_solutions = [&](std::uint64_t characteristic, std::int64_t bits) {
        const GroebnerBasis basis =
            f4(with_random_exponents(system, bits), {system.variables, characteristic});
        counts.push_back(quotient_dimension(basis, system.variables));
    };
    const Integer unlucky = 4 * unlucky_primes_bound(with_random_exponents(system, exponent_bits));
    for (const std::uint64_t p : enough_random_primes(unlucky)) count_solutions(p, exponent_bits);
    if (counts.empty()) count_solutions(0, confidence_bits + static_cast<std::int64_t>(unlucky.bit_length()));
    std::uint64_t largest = 0;
    for (const std::optional<std::uint64_t>& count : counts) {
        if (!count) throw GaveUp("a random choice in an Euler characteristic was unlucky; run again");
        largest = std::max(largest, *count);
    }
    ensure(largest % degree(field) == 0, "conjugate varieties have different numbers of critical points");
    return largest / degree(field);
}

// The sum of (-1)^|J| chi(no equation in J vanishes), over the sets J of `chosen` and equations from `next`
// on.
Integer sum_over_complements(const TorusVariety& variety, const Field& field, TorusVariety chosen,
                             std::size_t next) {
    if (next == variety.equations.size()) {
        const Integer count = count_critical_points(chosen, field, true);
        return variety.variables % 2 == 0 ? count : -count;
    }
    const Integer without = sum_over_complements(variety, field, chosen, next + 1);
    chosen.equations.push_back(variety.equations[next]);
    return without - sum_over_complements(variety, field, std::move(chosen), next + 1);
}

}  // namespace

Integer characteristic_of_regular(const TorusVariety& variety, const Field& field) {
    const Integer count = count_critical_points(variety, field, false);
    return (variety.variables + variety.equations.size()) % 2 == 0 ? count : -count;
}

Integer characteristic_by_complements(const TorusVariety& variety, const Field& field) {
    return sum_over_complements(variety, field, {variety.variables, {}}, 0);
}

}  // namespace topzeta::engine
