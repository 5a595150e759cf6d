#include "zeta/evaluate/local_sum.hpp"

#include <algorithm>
#include <iterator>

#include "base/error.hpp"
#include "poly/operations.hpp"
#include "polyhedra/generating_function.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/evaluate/local_exact.hpp"
#include "zeta/evaluate/local_recover.hpp"

namespace topzeta::engine {
namespace {

// Nodes, grouped by the polynomial in q that multiplies them.
using Combination = std::map<LaurentPolynomial, std::vector<Circuit::Term>>;

void add_to(Combination& combination, const LaurentPolynomial& coefficient, Circuit::Node node) {
    if (!coefficient.is_zero()) combination[coefficient].push_back({CircuitBuilder::unit_ratio, node});
}

Monomial power_of_q(Exponent exponent, std::size_t variables) {
    Monomial monomial(variables);
    monomial[0] = exponent;
    return monomial;
}

// The scalars of a circuit are integers, so the common denominator of the coefficients is kept aside.
struct ScaledCircuit {
    Circuit circuit;
    Integer denominator = 1;
};

ScaledCircuit close_circuit(CircuitBuilder& builder, const Combination& combination, unsigned power,
                            std::size_t variables) {
    Integer denominator = 1;
    for (const auto& [coefficient, nodes] : combination) {
        ensure(coefficient.variables() == 1 && !coefficient.field(),
               "a count is no rational polynomial in q");
        denominator = lcm(denominator, scalar_content(coefficient).rational().denominator());
    }
    std::vector<Circuit::Term> terms;
    for (const auto& [coefficient, nodes] : combination) {
        const Circuit::Node group = builder.sum(nodes);
        for (std::size_t i = 0; i < coefficient.size(); ++i) {
            const Integer scalar = (coefficient.coefficient(i).rational() * denominator).numerator();
            terms.push_back(
                {builder.ratio({power_of_q(coefficient.exponents(i)[0], variables), {}, scalar}), group});
        }
    }
    Circuit::Node root = builder.sum(std::move(terms));
    for (unsigned i = 0; i < power; ++i)
        root = builder.sum({{builder.ratio({Monomial(variables), power_of_q(-1, variables)}), root}});
    return {builder.circuit_of(root), denominator};
}

// Interpolation costs at least the square of the degree, so exact arithmetic may first try for as long. It
// wins on a small circuit with huge exponents.
std::uint64_t least_interpolation_work(const Circuit& circuit) {
    std::uint64_t degree = 0;
    for (const Circuit::Ratio& ratio : circuit.ratios) {
        for (const Exponent e : ratio.ray) degree = std::max(degree, static_cast<std::uint64_t>(std::abs(e)));
    }
    return degree * degree;
}

RationalFunction expand(const ScaledCircuit& scaled, ThreadPool& pool) {
    const Circuit& circuit = scaled.circuit;
    const std::uint64_t patience = circuit.variables == 2 ? least_interpolation_work(circuit) : UINT64_MAX;
    auto exact = within_budget(patience, [&] { return expand_exactly(circuit); });
    RationalFunction value = exact ? std::move(*exact) : expand_by_interpolation(circuit, pool);
    if (scaled.denominator.is_one()) return value;
    return value * RationalFunction(
                       LaurentPolynomial::constant(circuit.variables, Rational(1, scaled.denominator)), {});
}

}  // namespace

void LocalSum::add(const LocalPiece& piece) {
    const bool is_at_prime = piece.weight.slopes.size() == weights_ + 1;
    ensure(piece.weight.slopes.size() == weights_ || is_at_prime, "a piece has the wrong number of weights");
    if (piece.cone.is_empty() || (piece.count.uniform.is_zero() && piece.count.named.empty())) return;
    std::vector<LinearForm> exponents = {-piece.weight.constant};
    exponents.insert(exponents.end(), piece.weight.slopes.begin(), piece.weight.slopes.end());
    std::optional<Circuit> series = generating_function(piece.cone, exponents);
    if (is_at_prime) series = linear_coefficient(*series);
    if (series) summands_.push_back({std::move(*series), piece.count});
}

void LocalSum::merge(LocalSum&& other) {
    ensure(other.weights_ == weights_, "sums with different numbers of weights");
    if (summands_.size() < other.summands_.size()) summands_.swap(other.summands_);
    std::move(other.summands_.begin(), other.summands_.end(), std::back_inserter(summands_));
    other.summands_.clear();
}

void LocalSum::multiply(const LaurentPolynomial& in_q) {
    for (Summand& summand : summands_) {
        summand.count.uniform *= in_q;
        for (auto& [variety, coefficient] : summand.count.named) coefficient *= in_q;
    }
}

// One circuit takes in all the cones, as many of their faces have the same series.
LocalZeta LocalSum::finish(ThreadPool& pool, unsigned power) const {
    const std::size_t variables = weights_ + 1;
    CircuitBuilder builder(variables);
    Combination uniform;
    std::map<TorusVariety, Combination> named;
    for (const Summand& summand : summands_) {
        const Circuit::Node node = builder.insert(summand.series);
        add_to(uniform, summand.count.uniform, node);
        for (const auto& [variety, coefficient] : summand.count.named)
            add_to(named[variety], coefficient, node);
    }
    LocalZeta result{expand(close_circuit(builder, uniform, power, variables), pool), {}};
    for (const auto& [variety, combination] : named) {
        RationalFunction value = expand(close_circuit(builder, combination, power, variables), pool);
        if (!value.is_zero()) result.named.emplace_back(variety, std::move(value));
    }
    return result;
}

}  // namespace topzeta::engine
