// What can be read off a topological zeta function of one variable, and whether it fits the conjectures of
// Rossmann to which section 9.3 appeals. A fault in a single cone all but surely breaks one of them.
//
// The paper prints m(A) with the wrong sign in the exponent. Its value for Fil4, 463/1350, is that of the
// limit below.
#pragma once

#include "poly/rational_function.hpp"
#include "zeta/problem.hpp"

namespace topzeta::engine {

enum class Verdict { fits, fails, not_applicable };

struct Conjecture {
    std::string_view key;        // for programs: "degree", "pole_at_zero", "residue_at_zero", "zeros"
    std::string_view statement;  // for readers; d is the rank
    Verdict verdict = Verdict::not_applicable;
};

struct Invariants {
    std::optional<std::int64_t> degree;  // none for the zero function
    Rational residue_at_zero;            // the coefficient of 1/s, whatever the order of the pole
    std::optional<Rational>
        at_infinity;  // m(A), the limit of s^d zeta(s); none if infinite or without a rank d
    std::vector<Conjecture> conjectures;
};

// Nothing for a local function, or one of several variables.
std::optional<Invariants> invariants_of(const Problem& problem, const RationalFunction& zeta);

}  // namespace topzeta::engine
