// The denominator of a circuit in q and t, guessed from its values on two random lines modulo a prime.
#pragma once

#include "base/thread_pool.hpp"
#include "poly/factor.hpp"
#include "poly/univariate.hpp"
#include "zeta/evaluate/local_evaluator.hpp"

namespace topzeta::engine {

constexpr std::size_t q_axis = 0;
constexpr std::size_t t_axis = 1;

struct ExponentRange {
    std::int64_t begin = 0;
    std::int64_t end = 0;
};

// A circuit times its denominator: a Laurent polynomial that is known by its values. May throw UnluckyChoice.
class ClearedCircuit {
public:
    // The factors of the denominator are among the normalised `candidates`.
    ClearedCircuit(const CircuitEvaluator& evaluator, std::span<const LaurentPolynomial> candidates,
                   const PrimeField& field, ThreadPool& pool);

    const PrimeField& field() const { return field_; }
    const std::vector<Factor>& denominator() const { return denominator_; }
    const ExponentRange& exponents(std::size_t axis) const { return exponents_[axis]; }

    std::vector<std::uint64_t> random_values(std::size_t count);

    // On the line where the other variable has the value `other`, in so many parallel tasks.
    std::vector<std::uint64_t> values_along(std::size_t axis, std::span<const std::uint64_t> values,
                                            std::uint64_t other, std::size_t tasks) const;

private:
    ExponentRange find_poles(std::size_t axis, std::span<const LaurentPolynomial> candidates);

    const CircuitEvaluator& evaluator_;
    PrimeField field_;
    ModularRing ring_;
    ThreadPool& pool_;
    Random random_;
    std::vector<Factor> denominator_;
    std::array<ExponentRange, 2> exponents_;
};

std::uint64_t signed_power(const PrimeField& field, std::uint64_t base, std::int64_t exponent);

}  // namespace topzeta::engine
