// What a state proves about the entries of a kernel. The defect of an entry is by how much its valuation
// falls short of its bound, and a pivot is an entry whose defect is largest.
#pragma once

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// form - v(rest), where the factors of `rest` are no atoms.
struct Defect {
    std::size_t row = 0;
    std::size_t column = 0;
    LinearForm form;
    Factored rest;  // null if there are none: then the defect is exact
    Number unit = 1;
};

Defect defect_of(const State& state, const Kernel& kernel, std::size_t row, std::size_t column,
                 PolynomialCache& cache);

// Those of the nonzero entries; of an alternating matrix, above its diagonal.
std::vector<Defect> defects_of(const State& state, const Kernel& kernel, PolynomialCache& cache);

// Whether the defect is nowhere larger than both 0 and all of the rivals. If so, the state takes on the bad
// primes of the proof.
bool is_outdone(State& state, const Defect& defect, std::span<const Defect* const> rivals);

}  // namespace topzeta::engine
