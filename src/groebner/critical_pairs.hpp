// The pairs of basis elements whose S-polynomials remain to be reduced. Useless pairs are dropped by the
// criteria of Gebauer and Möller (1988), and the rest ordered by sugar (Giovini, Mora, Niesi, Robbiano and
// Traverso 1991): the degree that a polynomial would have if the input had been homogenised.
#pragma once

#include "groebner/monomial_table.hpp"

namespace topzeta::engine {

struct CriticalPair {
    std::size_t first = 0;
    std::size_t second = 0;
    MonomialId lcm = 0;
    std::int64_t sugar = 0;
};

// Basis elements are numbered in the order of their insertion.
class CriticalPairs {
public:
    explicit CriticalPairs(MonomialTable& monomials) : monomials_(monomials) {}

    // No earlier leading monomial may divide the new one.
    void insert(MonomialId leading, std::int64_t sugar);

    bool empty() const { return pairs_.empty(); }
    CriticalPair take_first();                     // least sugar, then least lcm
    std::vector<CriticalPair> take_least_sugar();  // all of them

    std::int64_t sugar(std::size_t element) const { return sugar_[element]; }

    // The elements whose leading monomial is no multiple of another, and the first of them that divides m.
    const std::vector<std::size_t>& minimal_elements() const { return minimal_; }
    std::optional<std::size_t> reducer(MonomialId m) const;

private:
    std::vector<CriticalPair> useful_pairs_with(std::size_t element);

    MonomialTable& monomials_;
    std::vector<MonomialId> leading_;
    std::vector<std::int64_t> sugar_;
    std::vector<std::size_t> minimal_;
    std::vector<CriticalPair> pairs_;
};

}  // namespace topzeta::engine
