// A change of the variable s by GL2(Z) that makes the linear factors of a denominator short.
//
// The poles of a zeta function crowd together, say between 7/3 and 5/2. With s = (7 u + 5)/(3 u + 2) the
// factor a s - b has the coefficients 7 a - 3 b and 5 a - 2 b, which have about half as many digits as a and
// b. So have those of the numerator, which then takes half as many primes.
#pragma once

#include "zeta/evaluate/partial_fractions.hpp"

namespace topzeta::engine {

class PoleBasis {
public:
    // Each pole as often as its order.
    explicit PoleBasis(std::vector<Pole> poles);

    // About those of the coefficients of the denominator in u.
    std::size_t bits() const { return bits_with(columns_); }

    // For coefficients that stand lowest first, and a degree that their number gives. Each undoes the other.
    std::vector<Integer> in_u(const std::vector<Integer>& in_s) const;
    std::vector<Integer> in_s(const std::vector<Integer>& in_u) const;

private:
    using Columns = std::array<std::array<std::int64_t, 2>, 2>;  // the two fractions, with determinant 1

    std::size_t bits_with(const Columns& columns) const;

    std::vector<Pole> poles_;
    Columns columns_ = {{{1, 0}, {0, 1}}};
};

}  // namespace topzeta::engine
