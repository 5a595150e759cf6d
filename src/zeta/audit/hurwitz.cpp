// The first two rows of Routh's table take the coefficients in turn, and rows a, b are followed by the row of
// the b_0 a_(j+1) - a_0 b_(j+1). All zeros have a negative real part if and only if every row starts
// positive.
//
// The exact entries grow to the degree times the size of the coefficients. But a row may be divided by any
// positive number, so only its leading bits are kept, with a bound on the error. Where that leaves a sign
// open, the precision doubles; in the end nothing is rounded.
#include "zeta/audit/hurwitz.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

// A few machine words, so that an attempt that fails costs next to nothing.
constexpr std::size_t first_routh_precision = 256;

// Some real number between middle - radius and middle + radius.
struct Enclosure {
    Integer middle;
    Integer radius;
};

using RouthRow = std::vector<Enclosure>;

Enclosure enclose_product(const Enclosure& x, const Enclosure& y) {
    return {x.middle * y.middle, abs(x.middle) * y.radius + x.radius * (abs(y.middle) + y.radius)};
}

// Exact rows lose their content, which keeps them no larger than the minors of the Hurwitz matrix.
void shorten_row(RouthRow& row, std::size_t precision) {
    if (std::ranges::all_of(row, &Integer::is_zero, &Enclosure::radius)) {
        Integer divisor = 0;
        for (const Enclosure& x : row) divisor = gcd(divisor, x.middle);
        for (Enclosure& x : row) x.middle /= std::max(divisor, Integer(1));
    }
    std::size_t bits = 0;
    for (const Enclosure& x : row) bits = std::max({bits, x.middle.bit_length(), x.radius.bit_length()});
    if (bits <= precision) return;
    const Integer scale = pow(Integer(2), bits - precision);
    for (Enclosure& x : row) x = {x.middle / scale, x.radius / scale + 2};
}

// Nothing if the precision is too low to tell.
std::optional<bool> routh_test(const Univariate& f, std::size_t precision) {
    const int sign = f.back().rational().sign();
    RouthRow a;
    RouthRow b;
    for (std::size_t k = 0; k < f.size(); ++k)
        (k % 2 == 0 ? a : b).push_back({f[f.size() - 1 - k].rational().numerator() * sign, 0});
    while (!b.empty()) {
        if (b[0].middle + b[0].radius <= 0) return false;
        if (b[0].middle - b[0].radius <= 0) return std::nullopt;
        RouthRow next;
        for (std::size_t j = 1; j < a.size(); ++j) {
            spend(20 + precision / 8);
            const Enclosure x = enclose_product(b[0], a[j]);
            const Enclosure y = j < b.size() ? enclose_product(a[0], b[j]) : Enclosure();
            next.push_back({x.middle - y.middle, x.radius + y.radius});
        }
        shorten_row(next, precision);
        a = std::exchange(b, std::move(next));
    }
    return true;
}

bool is_hurwitz(const Univariate& f) {
    const auto has_leading_sign = [&](const Number& c) {
        return c.rational().sign() == f.back().rational().sign();
    };
    if (!std::ranges::all_of(f, has_leading_sign)) return false;
    for (std::size_t precision = first_routh_precision;; precision *= 2) {
        if (const auto verdict = routh_test(f, precision)) return *verdict;
    }
}

}  // namespace

bool zeros_lie_in_strip(const LaurentPolynomial& f, const Integer& low, const Integer& high) {
    const Univariate dense = specialise(f, 0, std::vector<Number>(1));
    Univariate mirrored = univariates.shifted(dense, low);
    for (std::size_t k = 1; k < mirrored.size(); k += 2) mirrored[k] = -mirrored[k];
    return is_hurwitz(mirrored) && is_hurwitz(univariates.shifted(dense, high));
}

}  // namespace topzeta::engine
