// Rational functions as formulas, with the denominator factored.
#pragma once

#include "poly/rational_function.hpp"

namespace topzeta::engine {

enum class DenominatorStyle {
    irreducible,  // 2*s*(s - 1)*(2*s - 3): the variables first, then by growing root
    binomial      // (1 - t)*(1 - q^2*t^3), for local functions; irreducible where that is shorter
};

// One line of integers, variables and + - * / ^ ( ) that Sage, Magma, GAP, PARI and Mathematica all read.
// There is one name for each variable.
std::string formula_text(const RationalFunction& f, std::span<const std::string> names,
                         DenominatorStyle style = DenominatorStyle::irreducible);

// For math mode, without delimiters. The name s1 becomes s_{1}.
std::string formula_latex(const RationalFunction& f, std::span<const std::string> names,
                          DenominatorStyle style = DenominatorStyle::irreducible);

// A whole <math> element.
std::string formula_mathml(const RationalFunction& f, std::span<const std::string> names,
                           DenominatorStyle style = DenominatorStyle::irreducible);

}  // namespace topzeta::engine
