#include "zeta/evaluate/local_at_prime.hpp"

#include <map>

#include "base/control.hpp"
#include "base/error.hpp"
#include "euler/rational_points.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Each node is a Laurent series in the last variable, and only its first few coefficients are needed.
class SeriesCoefficients {
public:
    explicit SeriesCoefficients(const Circuit& circuit)
        : circuit_(circuit), builder_(circuit.variables - 1), lowest_(circuit.nodes(), INT32_MAX) {
        lowest_[0] = 0;
        for (std::size_t node = 1; node < circuit.nodes(); ++node) {
            for (const Circuit::Term& term : circuit.terms_of(node)) {
                const Exponent shift = circuit.ratios[term.ratio].numerator.back();
                lowest_[node] = std::min(lowest_[node], lowest_[term.node] + shift);
            }
        }
    }

    std::optional<Circuit> of_last_node(std::int64_t power) {
        const auto root = coefficient(static_cast<Circuit::Node>(circuit_.nodes() - 1), power);
        return root ? std::optional(builder_.circuit_of(*root)) : std::nullopt;
    }

private:
    std::optional<Circuit::Node> coefficient(Circuit::Node node, std::int64_t power) {
        if (node == 0) return power == 0 ? std::optional(node) : std::nullopt;
        if (const auto known = known_.find({node, power}); known != known_.end()) return known->second;
        std::vector<Circuit::Term> terms;
        for (const Circuit::Term& term : circuit_.terms_of(node)) add_terms(term, power, terms);
        return known_[{node, power}] =
                   terms.empty() ? std::nullopt : std::optional(builder_.sum(std::move(terms)));
    }

    // A denominator with the last variable is expanded as a geometric series, and any other stays.
    void add_terms(const Circuit::Term& term, std::int64_t power, std::vector<Circuit::Term>& terms) {
        const auto& [numerator, ray, scalar] = circuit_.ratios[term.ratio];
        ensure(ray.empty() || ray.back() >= 0, "the valuation of the prime is negative on a ray");
        const bool expands = !ray.empty() && ray.back() > 0;
        const auto shortened = [](const Monomial& m) { return Monomial(m.begin(), m.end() - 1); };
        const Monomial kept_ray = ray.empty() || expands ? Monomial() : shortened(ray);
        for (Monomial m = numerator; power - m.back() >= lowest_[term.node]; m = monomial_product(m, ray)) {
            spend(20);
            if (const auto rest = coefficient(term.node, power - m.back()))
                terms.push_back({builder_.ratio({shortened(m), kept_ray, scalar}), *rest});
            if (!expands) return;
        }
    }

    const Circuit& circuit_;
    CircuitBuilder builder_;
    std::vector<std::int64_t> lowest_;  // for each node, no lower power occurs in it
    std::map<std::pair<Circuit::Node, std::int64_t>, std::optional<Circuit::Node>> known_;
};

}  // namespace

std::optional<Circuit> linear_coefficient(const Circuit& circuit) {
    return SeriesCoefficients(circuit).of_last_node(1);
}

RationalFunction image_of(const RationalFunction& f,
                          const std::function<LaurentPolynomial(const LaurentPolynomial&)>& homomorphism) {
    LaurentPolynomial numerator = homomorphism(f.numerator());
    std::vector<Factor> denominator = {{LaurentPolynomial::constant(numerator.variables(), f.constant()), 1}};
    for (const auto& [g, multiplicity] : f.factors()) {
        const Factorisation parts = factor(homomorphism(g));
        denominator.push_back({LaurentPolynomial::term(parts.monomial, parts.unit), multiplicity});
        for (const Factor& part : parts.factors)
            denominator.push_back({part.polynomial, part.multiplicity * multiplicity});
    }
    return {std::move(numerator), denominator};
}

RationalFunction value_at_prime(const LocalZeta& zeta, const Integer& prime) {
    const auto constant = [&](const Integer& n) {
        return LaurentPolynomial::constant(zeta.uniform.variables(), n);
    };
    const auto at_prime = [&](const LaurentPolynomial& f) { return substitute(f, 0, constant(prime)); };
    RationalFunction sum = image_of(zeta.uniform, at_prime);
    for (const auto& [variety, part] : zeta.named) {
        for (const LaurentPolynomial& f : variety.equations) {
            if (f.field()) throw GaveUp("a variety in the answer is not defined over Q");
        }
        const RationalFunction points(constant(count_rational_points(variety, prime)), {});
        sum = sum + points * image_of(part, at_prime);
    }
    return sum;
}

}  // namespace topzeta::engine
