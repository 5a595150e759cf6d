// Rational functions of s with linear poles, known modulo some primes (in place of section 8.3).
//
// The paper keeps the sum unevaluated and interpolates at the end. Partial fractions add term by term, so
// here the sum is kept as it grows, a cone costs only as much as it has poles, and the poles that cancel show
// as zero coefficients. Beside them runs the value at a few random points, which checks the recovered
// function.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "arith/lanes.hpp"
#include "arith/prime_field.hpp"
#include "arith/small_vector.hpp"

namespace topzeta::engine {

// A wrong function passes one check with probability below 2^-26: see docs/reliability.md.
constexpr std::size_t check_count = 4;
using CheckValues = std::array<PrimeField::Element, check_count>;

struct Moduli {
    // The primes of the blocks are the largest below 2^31. Each check prime and point is drawn on its own.
    explicit Moduli(std::size_t block_count);

    friend bool operator==(const Moduli& a, const Moduli& b) {
        return a.blocks.size() == b.blocks.size() && a.check_points == b.check_points &&
               std::ranges::equal(a.check_fields, b.check_fields, {}, &PrimeField::prime, &PrimeField::prime);
    }

    std::vector<LanePrimes> blocks;
    std::vector<PrimeField> check_fields;  // of random primes with 62 bits
    CheckValues check_points{};
};

// slope * s + constant
struct AffineFunction {
    static constexpr unsigned bits = 29;  // of either, besides the sign

    std::int32_t slope;
    std::int32_t constant;

    friend bool operator==(const AffineFunction&, const AffineFunction&) = default;
};
using AffineFunctions = SmallVector<AffineFunction, 128>;

// The zero of slope * s + constant. These are coprime, the slope is positive, and both are below 2^30.
struct Pole {
    std::int64_t slope = 0;
    std::int64_t constant = 0;

    friend auto operator<=>(const Pole&, const Pole&) = default;
};

// For each pole r the coefficients of 1/(s - r), 1/(s - r)^2, .., one entry for each block in turn.
// Under Pole{0, 0} stands the constant term.
using TermsByPole = std::map<Pole, std::vector<Lanes>>;

class PartialFractions {
public:
    // Adds coefficient / (s - r)^order, given one entry for each block. The constant term has the order 1.
    void add_term(Pole pole, std::size_t order, const Lanes* coefficient, const Moduli& moduli);
    void add_checks(const CheckValues& values, const Moduli& moduli);
    void add(PartialFractions&& other, const Moduli& moduli);

    TermsByPole by_pole() const;

    CheckValues checks{};

private:
    struct Term {
        std::int32_t slope;
        std::int32_t constant;
        std::uint32_t order;

        friend bool operator==(const Term&, const Term&) = default;
    };

    std::uint32_t& entry_of(const Term& term);
    void grow(std::size_t blocks);

    std::vector<Term> terms_;
    std::vector<Lanes> coefficients_;
    std::vector<std::uint32_t> table_;  // a hash table of the numbers of the terms plus one
};

}  // namespace topzeta::engine
