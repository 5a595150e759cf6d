// The face descent of one cone, carried out in partial fractions modulo primes.
//
// Its one nontrivial operation is the division by c(v) = a (s - r). For a pole p other than r, and e the
// value of 1/c(v) at p,
//
//     1 / ((s - p)^k c(v)) = e / (s - p)^k - a e / ((s - p)^(k-1) c(v)),
//
// which takes one pass over the coefficients, from the highest order down.
#pragma once

#include <memory>

#include "polyhedra/face_descent.hpp"
#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

// Holds tables of inverses and working memory, so each thread has its own.
class ModularIntegrator {
public:
    explicit ModularIntegrator(const Moduli& moduli, bool vectorised = has_avx2());
    ModularIntegrator(ModularIntegrator&&) noexcept;
    ~ModularIntegrator();

    // Adds multiplicity * I(cone) to the sum, given c on each ray: with a positive slope, or a positive
    // constant. False, and nothing is added, in the rare case that the primes do not suit these numbers.
    bool integrate(const Descent& descent, std::span<const AffineFunction> on_rays,
                   const Integer& multiplicity, PartialFractions& sum);

    // Gives the memory back.
    void clear();

private:
    struct Memory;
    const Moduli& moduli_;
    bool vectorised_;
    std::unique_ptr<Memory> memory_;
};

}  // namespace topzeta::engine
