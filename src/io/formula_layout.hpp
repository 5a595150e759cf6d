// The parts of a formula in the order in which they are printed, whatever the notation.
#pragma once

#include "io/formula.hpp"

namespace topzeta::engine {

// numerator / (constant * product of the factors); not always in lowest terms.
struct FormulaLayout {
    LaurentPolynomial numerator;
    Integer constant = 1;
    std::vector<Factor> factors;
    bool ascending = false;  // terms by growing degree in the last variables, as in 1 - q*t
};

FormulaLayout formula_layout(const RationalFunction& f, DenominatorStyle style);

}  // namespace topzeta::engine
