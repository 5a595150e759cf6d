#include "groebner/monomial_table.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

constexpr MonomialId vacant_slot = UINT32_MAX;
constexpr std::size_t initial_slots = 128;  // most computations here are tiny

}  // namespace

MonomialTable::MonomialTable(const PolynomialRing& ring)
    : variables_(ring.variables),
      eliminated_(ring.eliminated),
      slots_(initial_slots, vacant_slot),
      scratch_(ring.variables) {
    find_scratch(0);
}

MonomialId MonomialTable::insert(MonomialView monomial) {
    ensure(monomial.size() == variables_, "a polynomial is not in the ring of its Gröbner basis");
    std::uint64_t hash = 0;
    for (std::size_t k = 0; k < variables_; ++k) {
        ensure(monomial[k] >= 0, "a negative exponent in a Gröbner basis");
        scratch_[k] = monomial[k];
        hash += scramble(k + 1) * static_cast<std::uint64_t>(monomial[k]);
    }
    return find_scratch(hash);
}

MonomialId MonomialTable::product(MonomialId a, MonomialId b) {
    if (degree(a) + degree(b) > INT32_MAX) throw GaveUp("a degree has grown beyond 2^31");
    std::ranges::transform(exponents(a), exponents(b), scratch_.begin(), std::plus<>());
    return find_scratch(entries_[a].hash + entries_[b].hash);
}

MonomialId MonomialTable::quotient(MonomialId a, MonomialId b) {
    std::ranges::transform(exponents(a), exponents(b), scratch_.begin(), std::minus<>());
    return find_scratch(entries_[a].hash - entries_[b].hash);
}

MonomialId MonomialTable::lcm(MonomialId a, MonomialId b) {
    std::ranges::transform(exponents(a), exponents(b), scratch_.begin(), std::ranges::max);
    return insert(scratch_);
}

bool MonomialTable::divides_by_exponents(MonomialId a, MonomialId b) const {
    return std::ranges::equal(exponents(a), exponents(b), std::less_equal<>());
}

bool MonomialTable::less(MonomialId a, MonomialId b) const {
    const Entry& x = entries_[a];
    const Entry& y = entries_[b];
    if (x.eliminated_degree != y.eliminated_degree) return x.eliminated_degree < y.eliminated_degree;
    if (x.degree != y.degree) return x.degree < y.degree;
    for (std::size_t k = variables_; k-- > 0;) {
        if (exponents(a)[k] != exponents(b)[k]) return exponents(a)[k] > exponents(b)[k];
    }
    return false;
}

MonomialId MonomialTable::find_scratch(std::uint64_t hash) {
    if (2 * size() >= slots_.size()) grow();
    for (std::size_t slot = first_slot(hash);; slot = (slot + 1) & (slots_.size() - 1)) {
        const MonomialId a = slots_[slot];
        if (a == vacant_slot) return slots_[slot] = append_scratch(hash);
        if (entries_[a].hash == hash && std::ranges::equal(exponents(a), scratch_)) return a;
    }
}

MonomialId MonomialTable::append_scratch(std::uint64_t hash) {
    if (size() == vacant_slot) throw GaveUp("a Gröbner basis needs more than 2^32 monomials");
    Entry entry{.hash = hash};
    for (std::size_t k = 0; k < variables_; ++k) {
        entry.degree = checked_exponent(std::int64_t{entry.degree} + scratch_[k]);
        if (k < eliminated_) entry.eliminated_degree = entry.degree;
        Exponent level = 0;
        for (std::size_t bit = k % 64; bit < 64 && level < scratch_[k]; bit += variables_, ++level) {
            entry.mask |= std::uint64_t{1} << bit;
        }
    }
    exponents_.insert(exponents_.end(), scratch_.begin(), scratch_.end());
    entries_.push_back(entry);
    return static_cast<MonomialId>(size() - 1);
}

void MonomialTable::grow() {
    slots_.assign(2 * slots_.size(), vacant_slot);
    for (MonomialId a = 0; a < size(); ++a) {
        std::size_t slot = first_slot(entries_[a].hash);
        while (slots_[slot] != vacant_slot) slot = (slot + 1) & (slots_.size() - 1);
        slots_[slot] = a;
    }
}

}  // namespace topzeta::engine
