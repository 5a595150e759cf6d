// The values of a circuit in q and t at points modulo a prime. Nearly all the time of stage II is spent here.
#pragma once

#include <array>

#include "arith/montgomery_field.hpp"
#include "polyhedra/circuit.hpp"

namespace topzeta::engine {

using ModularPoint = std::array<std::uint64_t, 2>;  // q and t, neither zero

// Thrown when a random choice turns out to be special, such as a point where a denominator vanishes.
struct UnluckyChoice {};

class CircuitEvaluator {
public:
    // The most that lets Circuit::widest_sum products be added up before one reduction.
    static constexpr unsigned prime_bits = 56;

    explicit CircuitEvaluator(const Circuit& circuit);

    // A full batch of points costs no more than one point.
    std::vector<std::uint64_t> operator()(const PrimeField& field,
                                          std::span<const ModularPoint> points) const;

    const std::vector<Monomial>& rays() const { return rays_; }  // distinct

private:
    class Run;
    struct IndexedRatio {
        std::array<std::uint32_t, 2> numerator;  // in exponents_
        std::uint32_t ray;                       // rays_.size() for none
        Integer scalar;
    };
    struct Step {
        std::uint32_t target;
        std::uint32_t terms;
    };

    void index_ratios(const Circuit& circuit);
    void assign_registers(const Circuit& circuit);

    std::array<std::vector<Exponent>, 2> exponents_;  // that occur, ascending
    std::vector<Monomial> rays_;
    std::vector<std::array<std::uint32_t, 2>> indexed_rays_;
    std::vector<IndexedRatio> ratios_;
    std::vector<Step> steps_;
    std::vector<Circuit::Term> terms_;  // with registers for nodes
    std::uint32_t registers_ = 1;
};

}  // namespace topzeta::engine
