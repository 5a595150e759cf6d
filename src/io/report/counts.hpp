// The numbers that belong to p^0, p^1, .., whether enumerated or read off a formula.
#pragma once

#include "arith/rational.hpp"

#include <vector>

namespace topzeta::engine {

struct Counts {
    Integer prime;
    std::vector<Rational> numbers;
    bool proved = true;  // false if they come from a formula that may not hold at this prime

    std::string text() const;   // "1 3 19"
    std::string latex() const;  // "1 + 3 t + 19 t^{2} + O(t^{3})"
};

}  // namespace topzeta::engine
