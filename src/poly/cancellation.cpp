#include "poly/cancellation.hpp"

#include <bit>

#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t most_counters = std::size_t{1} << 18U;

SmallVector<std::uint64_t, 32> additive_hashes(const LaurentPolynomial& f) {
    SmallVector<std::uint64_t, 32> hashes(f.size());
    for (std::size_t k = 0; k < f.variables(); ++k) {
        const std::uint64_t weight = scramble(k + 1);
        for (std::size_t i = 0; i < f.size(); ++i)
            hashes[i] += weight * static_cast<std::uint64_t>(f.exponents(i)[k]);
    }
    return hashes;
}

// Compares a with b * shift.
std::strong_ordering compare_shifted(MonomialView a, MonomialView b, MonomialView shift) {
    for (std::size_t k = 0; k < a.size(); ++k) {
        if (const auto order = a[k] <=> std::int64_t{b[k]} + shift[k]; order != 0) return order;
    }
    return std::strong_ordering::equal;
}

}  // namespace

Meetings::Meetings(const LaurentPolynomial& f, const LaurentPolynomial& g)
    : of_f_(additive_hashes(f)),
      of_g_(additive_hashes(g)),
      counters_(std::bit_ceil(std::min(4 * f.size() * g.size() + 2, most_counters))),
      shift_(64 - std::countr_zero(counters_.size())) {
    for (std::size_t i = 0; i < f.size(); ++i) {
        spend(2 + g.size() / 2);
        for (std::size_t j = 0; j < g.size(); ++j) ++counters_[place_of(i, j)];
    }
}

Cancellation cancellation(const LaurentPolynomial& f, std::size_t i, const LaurentPolynomial& g,
                          std::size_t j) {
    spend(10 + f.size() + g.size());
    Cancellation result{monomial_quotient(f.exponents(i), g.exponents(j)),
                        f.coefficient(i) / g.coefficient(j)};
    for (std::size_t a = 0, b = 0; b < g.size();) {
        const auto order = a < f.size() ? compare_shifted(f.exponents(a), g.exponents(b), result.monomial)
                                        : std::strong_ordering::less;
        if (order < 0) result.brought_in.push_back(b);
        if (order == 0 && (a == i || f.coefficient(a) == g.coefficient(b) * result.coefficient))
            ++result.cancelled;
        if (order >= 0) ++a;
        if (order <= 0) ++b;
    }
    return result;
}

}  // namespace topzeta::engine
