// What becomes of f when a term times g is subtracted from it, so that term j of g cancels term i of f. Most
// such attempts are given up, so they are judged without forming the difference.
#pragma once

#include "arith/small_vector.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// How many terms of g then meet a term of f, for all i and j at once.
class Meetings {
public:
    Meetings(const LaurentPolynomial& f, const LaurentPolynomial& g);

    std::size_t at_most(std::size_t i, std::size_t j) const { return counters_[place_of(i, j)]; }

private:
    std::size_t place_of(std::size_t i, std::size_t j) const { return (of_f_[i] - of_g_[j]) >> shift_; }

    // Hashes of the exponents that are additive, so that their differences stand for quotients of monomials.
    SmallVector<std::uint64_t, 32> of_f_;
    SmallVector<std::uint64_t, 32> of_g_;
    SmallVector<std::size_t, 256> counters_;  // a few quotients share one
    int shift_;
};

struct Cancellation {
    Monomial monomial;  // of the term that g is multiplied by
    Number coefficient;
    std::size_t cancelled = 0;                     // of the terms of f
    SmallVector<std::size_t, 16> brought_in = {};  // the terms of g that meet none
};

Cancellation cancellation(const LaurentPolynomial& f, std::size_t i, const LaurentPolynomial& g,
                          std::size_t j);

}  // namespace topzeta::engine
