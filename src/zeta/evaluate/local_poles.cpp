#include "zeta/evaluate/local_poles.hpp"

#include <algorithm>

#include "poly/interpolation.hpp"

namespace topzeta::engine {
namespace {

// f with a value for the other variable.
ModularPolynomial along_axis(const LaurentPolynomial& f, std::size_t axis, const PrimeField& field,
                             std::uint64_t other) {
    ModularPolynomial result(static_cast<std::size_t>(f.degree(axis)) + 1);
    spend(result.size() + 10 * f.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        std::uint64_t& target = result[static_cast<std::size_t>(f.exponents(i)[axis])];
        target = field.add(target, field.multiply(field.reduce(f.coefficient(i).rational().numerator()),
                                                  signed_power(field, other, f.exponents(i)[1 - axis])));
    }
    return ModularRing::trimmed(std::move(result));
}

std::int64_t lowest_power(const ModularPolynomial& f) {
    return std::ranges::find_if(f, [](std::uint64_t c) { return c != 0; }) - f.begin();
}

}  // namespace

std::uint64_t signed_power(const PrimeField& field, std::uint64_t base, std::int64_t exponent) {
    return field.power(exponent < 0 ? field.inverse(base) : base,
                       static_cast<std::uint64_t>(std::abs(exponent)));
}

ClearedCircuit::ClearedCircuit(const CircuitEvaluator& evaluator,
                               std::span<const LaurentPolynomial> candidates, const PrimeField& field,
                               ThreadPool& pool)
    : evaluator_(evaluator), field_(field), ring_(field), pool_(pool), random_(field.prime()) {
    for (const std::size_t axis : {t_axis, q_axis}) exponents_[axis] = find_poles(axis, candidates);
}

std::vector<std::uint64_t> ClearedCircuit::random_values(std::size_t count) {
    std::vector<std::uint64_t> values(count);
    for (std::uint64_t& x : values) x = 1 + random_.below(field_.prime() - 1);
    return values;
}

std::vector<std::uint64_t> ClearedCircuit::values_along(std::size_t axis,
                                                        std::span<const std::uint64_t> values,
                                                        std::uint64_t other, std::size_t tasks) const {
    ModularPolynomial denominator = {1};
    for (const auto& [f, multiplicity] : denominator_) {
        const ModularPolynomial part = along_axis(f, axis, field_, other);
        for (unsigned i = 0; i < multiplicity; ++i) denominator = ring_.multiply(part, denominator);
    }
    std::vector<ModularPoint> points(values.size(), {other, other});
    for (std::size_t i = 0; i < values.size(); ++i) points[i][axis] = values[i];
    std::vector<std::uint64_t> result(values.size());
    const std::size_t share = (values.size() + tasks * batch_size - 1) / (tasks * batch_size) * batch_size;
    pool_.for_each((values.size() + share - 1) / share, [&](std::size_t task) {
        std::size_t i = task * share;
        for (const auto value : evaluator_(field_, {&points[i], std::min(share, values.size() - i)})) {
            result[i] = field_.multiply(value, ring_.evaluate(denominator, values[i]));
            ++i;
        }
    });
    return result;
}

// Completes the denominator by the poles on a random line, and returns the exponents of the numerator.
ExponentRange ClearedCircuit::find_poles(std::size_t axis, std::span<const LaurentPolynomial> candidates) {
    const std::uint64_t other = random_values(1)[0];
    Interpolation line(field_);
    std::optional<ModularFraction> fraction;
    for (; !fraction; fraction = line.fraction()) {
        // A third more points each time: trying more often would cost more than the spare points do.
        const auto points = random_values(batch_size * (2 + line.size() / (3 * batch_size)));
        const auto values = values_along(axis, points, other, pool_.size());
        for (std::size_t i = 0; i < points.size(); ++i) line.add(points[i], values[i]);
    }
    if (fraction->numerator.empty()) return {};
    const std::int64_t shift = lowest_power(fraction->denominator);
    ModularPolynomial rest(fraction->denominator.begin() + shift, fraction->denominator.end());
    for (const LaurentPolynomial& f : candidates) {
        if (f.degree(axis) == 0 || f.degree(axis) >= std::ssize(rest)) continue;
        const ModularPolynomial divisor = along_axis(f, axis, field_, other);
        if (divisor.size() <= 1) throw UnluckyChoice();
        unsigned multiplicity = 0;
        for (auto division = ring_.divide(rest, divisor); division.remainder.empty(); ++multiplicity) {
            rest = std::move(division.quotient);
            division = ring_.divide(rest, divisor);
        }
        if (multiplicity > 0) denominator_.push_back({f, multiplicity});
    }
    if (rest.size() > 1) throw UnluckyChoice();
    return {lowest_power(fraction->numerator) - shift, std::ssize(fraction->numerator) - shift};
}

}  // namespace topzeta::engine
