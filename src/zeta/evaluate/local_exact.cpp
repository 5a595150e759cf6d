#include "zeta/evaluate/local_exact.hpp"

#include <numeric>

#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

// x^d - 1 is the product of the cyclotomic polynomials of the divisors of d.
std::vector<LaurentPolynomial> cyclotomic_factors(MonomialView ray) {
    Exponent order = 0;
    for (const Exponent e : ray) order = std::gcd(order, e);
    std::vector<std::int64_t> divisors;
    std::vector<LaurentPolynomial> factors;
    for (std::int64_t d = 1; d <= order; ++d) {
        spend(1);
        if (order % d != 0) continue;
        Monomial power;
        for (const Exponent e : ray) power.push_back(static_cast<Exponent>(e / order * d));
        LaurentPolynomial f = LaurentPolynomial::term(power) - LaurentPolynomial::constant(ray.size(), 1);
        for (std::size_t i = divisors.size(); i-- > 0;) {
            if (d % divisors[i] == 0) f = divide_exactly(f, factors[i]).value();
        }
        divisors.push_back(d);
        factors.push_back(std::move(f));
    }
    return factors;
}

RationalFunction expand_exactly(const Circuit& circuit) {
    std::vector<RationalFunction> ratios;
    for (const Circuit::Ratio& ratio : circuit.ratios) {
        std::vector<Factor> denominator;
        for (LaurentPolynomial& f : cyclotomic_factors(ratio.ray)) denominator.push_back({std::move(f), 1});
        const Integer scalar = ratio.ray.empty() ? ratio.scalar : -ratio.scalar;
        ratios.emplace_back(LaurentPolynomial::term(ratio.numerator, scalar), denominator);
    }
    std::vector<RationalFunction> values(circuit.nodes(), RationalFunction(circuit.variables));
    values[0] = RationalFunction(LaurentPolynomial::constant(circuit.variables, 1), {});
    for (std::size_t node = 1; node < circuit.nodes(); ++node) {
        for (const Circuit::Term& term : circuit.terms_of(node))
            values[node] = values[node] + ratios[term.ratio] * values[term.node];
    }
    return values.back();
}

}  // namespace topzeta::engine
