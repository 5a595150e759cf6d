#include "zeta/evaluate/local_recover.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "poly/operations.hpp"
#include "zeta/evaluate/local_exact.hpp"
#include "zeta/evaluate/local_rows.hpp"

namespace topzeta::engine {
namespace {

// Each guess is wrongly accepted with probability below 2^-112, and there are at most 2^8 of them.
constexpr std::size_t confidence_bits = 112;
constexpr unsigned most_primes = 256;

struct GuessedFraction {
    LaurentPolynomial numerator{2};
    std::vector<Factor> denominator;
};

std::vector<LaurentPolynomial> candidate_poles(const std::vector<Monomial>& rays) {
    std::set<LaurentPolynomial> candidates;
    for (const Monomial& ray : rays) {
        for (const LaurentPolynomial& f : cyclotomic_factors(ray)) candidates.insert(normalised(f));
    }
    return {candidates.begin(), candidates.end()};
}

Integer length_of(MonomialView monomial) {
    Integer length;
    for (const Exponent e : monomial) length += abs(Integer(e));
    return length;
}

// At least the total degree plus the logarithm of the sum of the absolute values of the coefficients.
Integer size_of(const LaurentPolynomial& f) {
    Integer degree;
    Integer sum;
    for (std::size_t i = 0; i < f.size(); ++i) {
        degree = std::max(degree, length_of(f.exponents(i)));
        sum += abs(f.coefficient(i).rational().numerator());
    }
    return degree * 2 + sum.bit_length();
}

// The same for the circuit, times the product of all its binomials to the power of its depth.
Integer size_of(const Circuit& circuit, const std::vector<Monomial>& rays) {
    std::vector<std::uint32_t> depth(circuit.nodes());
    for (std::size_t node = 1; node < circuit.nodes(); ++node) {
        for (const auto& term : circuit.terms_of(node))
            depth[node] = std::max(depth[node], depth[term.node] + 1);
    }
    Integer level = 0;
    for (const Circuit::Ratio& ratio : circuit.ratios)
        level = std::max(level, length_of(ratio.numerator) * 2 + ratio.scalar.bit_length());
    for (const Monomial& ray : rays) level += length_of(ray) * 2 + 1;
    return (level + Integer(Circuit::widest_sum).bit_length()) * depth.back();
}

std::uint64_t evaluate_modulo(const LaurentPolynomial& f, const PrimeField& field,
                              const ModularPoint& point) {
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(20);
        std::uint64_t term = field.reduce(f.coefficient(i).rational().numerator());
        for (std::size_t k = 0; k < 2; ++k)
            term = field.multiply(term, signed_power(field, point[k], f.exponents(i)[k]));
        sum = field.add(sum, term);
    }
    return sum;
}

bool agrees_at_a_random_point(const CircuitEvaluator& evaluator, const GuessedFraction& guess) {
    Entropy entropy;
    const PrimeField field(random_prime(entropy, CircuitEvaluator::prime_bits));
    ModularPoint point;
    for (std::uint64_t& x : point) x = 1 + entropy.below(field.prime() - 1);
    std::uint64_t value = evaluator(field, {&point, 1})[0];
    for (const auto& [f, multiplicity] : guess.denominator)
        value = field.multiply(value, field.power(evaluate_modulo(f, field, point), multiplicity));
    return value == evaluate_modulo(guess.numerator, field, point);
}

// A nonzero polynomial of size S vanishes at a random point modulo a random prime with probability below
// S / 2^(prime_bits - 2).
bool is_verified(const CircuitEvaluator& evaluator, Integer size, const GuessedFraction& guess,
                 ThreadPool& pool) {
    size += size_of(guess.numerator) + 1;
    for (const auto& [f, multiplicity] : guess.denominator) size += size_of(f) * multiplicity;
    if (size.bit_length() + 2 >= CircuitEvaluator::prime_bits)
        throw GaveUp("the local zeta function has too high a degree to be verified");
    const std::size_t bits = CircuitEvaluator::prime_bits - 2 - size.bit_length();
    std::atomic<bool> agrees = true;
    pool.for_each((confidence_bits + bits - 1) / bits, [&](std::size_t) {
        if (agrees && !agrees_at_a_random_point(evaluator, guess)) agrees = false;
    });
    return agrees;
}

// The polynomial with the least coefficients that is `known` modulo `modulus`, and `image` modulo the prime.
LaurentPolynomial chinese_remainder(const LaurentPolynomial& known, const Integer& modulus,
                                    const LaurentPolynomial& image, const PrimeField& field) {
    const LaurentPolynomial difference = image - known;
    const std::uint64_t inverse = field.inverse(field.reduce(modulus));
    PolynomialBuilder correction(2);
    for (std::size_t i = 0; i < difference.size(); ++i) {
        const auto digit =
            field.multiply(field.reduce(difference.coefficient(i).rational().numerator()), inverse);
        correction.add(
            difference.exponents(i),
            modulus * (digit > field.prime() / 2 ? Integer(digit) - field.prime() : Integer(digit)));
    }
    return known + correction.build();
}

}  // namespace

// The factors of the denominator are primitive, so the numerator has integer coefficients.
RationalFunction expand_by_interpolation(const Circuit& circuit, ThreadPool& pool) {
    const CircuitEvaluator evaluator(circuit);
    const std::vector<LaurentPolynomial> candidates = candidate_poles(evaluator.rays());
    const Integer size = size_of(circuit, evaluator.rays());
    Random random(circuit.nodes());
    GuessedFraction guess;
    Integer modulus = 1;
    for (unsigned attempt = 0; attempt < most_primes; ++attempt) {
        const PrimeField field(random_prime(random, CircuitEvaluator::prime_bits));
        try {
            ClearedCircuit cleared(evaluator, candidates, field, pool);
            if (cleared.denominator() != guess.denominator) {
                guess = {LaurentPolynomial(2), cleared.denominator()};
                modulus = 1;
            }
            guess.numerator =
                chinese_remainder(guess.numerator, modulus, interpolate_rows(cleared, pool), field);
            modulus *= field.prime();
            if (is_verified(evaluator, size, guess, pool))
                return {std::move(guess.numerator), guess.denominator};
        } catch (const UnluckyChoice&) {
            continue;
        }
    }
    throw GaveUp("the local zeta function could not be recovered from its images modulo primes");
}

}  // namespace topzeta::engine
