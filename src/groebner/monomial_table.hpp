// The monomials of one Gröbner basis computation, each stored once and known by its number.
#pragma once

#include "groebner/groebner_basis.hpp"

namespace topzeta::engine {

using MonomialId = std::uint32_t;

class MonomialTable {
public:
    static constexpr MonomialId one = 0;

    explicit MonomialTable(const PolynomialRing& ring);

    std::size_t size() const { return entries_.size(); }
    MonomialId insert(MonomialView monomial);
    MonomialView exponents(MonomialId a) const { return {exponents_.data() + a * variables_, variables_}; }
    std::int64_t degree(MonomialId a) const { return entries_[a].degree; }

    MonomialId product(MonomialId a, MonomialId b);
    MonomialId quotient(MonomialId a, MonomialId b);  // b divides a
    MonomialId lcm(MonomialId a, MonomialId b);
    bool divides(MonomialId a, MonomialId b) const {
        return (entries_[a].mask & ~entries_[b].mask) == 0 && divides_by_exponents(a, b);
    }
    bool less(MonomialId a, MonomialId b) const;  // in the order of the ring

private:
    struct Entry {
        std::uint64_t hash = 0;  // linear in the exponents
        std::uint64_t mask = 0;  // bits that stand for lower bounds on exponents: a multiple has them too
        Exponent degree = 0;
        Exponent eliminated_degree = 0;
    };
    bool divides_by_exponents(MonomialId a, MonomialId b) const;
    MonomialId find_scratch(std::uint64_t hash);
    MonomialId append_scratch(std::uint64_t hash);
    std::size_t first_slot(std::uint64_t hash) const { return (hash >> 32U) & (slots_.size() - 1); }
    void grow();

    std::size_t variables_;
    std::size_t eliminated_;
    std::vector<Exponent> exponents_;
    std::vector<Entry> entries_;
    std::vector<MonomialId> slots_;  // open addressing, at most half full
    Monomial scratch_;
};

}  // namespace topzeta::engine
