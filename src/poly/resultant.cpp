#include "poly/resultant.hpp"

#include <algorithm>
#include <array>

#include "base/control.hpp"
#include "base/error.hpp"
#include "poly/chinese_remainders.hpp"
#include "poly/newton_polygon.hpp"

namespace topzeta::engine {
namespace {

// The determinant of Sylvester's matrix for the lengths of a and b, whose last entries may be 0.
std::uint64_t sylvester_determinant(ModularPolynomial a, ModularPolynomial b, const PrimeField& field) {
    spend(a.size() * b.size() + 20 * b.size());
    std::uint64_t result = 1;
    while (a.size() > 1 && b.size() > 1) {
        if (b.back() == 0) {
            result = field.multiply(result, a.back());
            b.pop_back();
            continue;
        }
        const std::uint64_t inverse = field.inverse(b.back());
        for (; a.size() >= b.size(); a.pop_back()) {
            const std::uint64_t factor = field.multiply(a.back(), inverse);
            const std::size_t shift = a.size() - b.size();
            for (std::size_t j = 0; factor != 0 && j + 1 < b.size(); ++j)
                a[shift + j] = field.subtract(a[shift + j], field.multiply(factor, b[j]));
            result = field.multiply(result, b.size() % 2 == 0 ? field.negate(b.back()) : b.back());
        }
        if (a.size() % 2 == 0 && b.size() % 2 == 0) result = field.negate(result);
        std::swap(a, b);
    }
    return field.multiply(result,
                          b.size() == 1 ? field.power(b[0], a.size() - 1) : field.power(a[0], b.size() - 1));
}

// The coefficients of the polynomial with these values at 1, 2, .., by Newton's forward differences.
ModularPolynomial through_values(ModularPolynomial values, const PrimeField& field) {
    const std::size_t n = values.size();
    std::uint64_t factorial = 1;
    for (std::size_t k = 1; k < n; ++k) {
        spend(n);
        for (std::size_t i = n - 1; i >= k; --i) values[i] = field.subtract(values[i], values[i - 1]);
        factorial = field.multiply(factorial, k);
    }
    std::uint64_t inverse = n > 2 ? field.inverse(factorial) : 1;
    for (std::size_t k = n; k-- > 0;) {
        values[k] = field.multiply(values[k], inverse);
        inverse = field.multiply(inverse, k);
        for (std::size_t i = k; i + 1 < n; ++i)
            values[i] = field.subtract(values[i], field.multiply(k + 1, values[i + 1]));
    }
    return values;
}

// A multiple of a polynomial that lies in Z[x, y, a], for the generator a of the field.
class IntegralMultiple {
public:
    explicit IntegralMultiple(const LaurentPolynomial& f) : f_(f) {
        for (const Number& c : f.coefficients()) {
            for (const Rational& part : c.coordinates()) scale = lcm(scale, part.denominator());
        }
        for (const Number& c : f.coefficients()) {
            std::vector<Integer>& parts = coefficients_.emplace_back();
            for (const Rational& part : c.coordinates()) {
                parts.push_back((part * scale).numerator());
                norm += abs(parts.back());
            }
            degree_in_a = std::max(degree_in_a, parts.size() - 1);
        }
    }

    // One residue for each term.
    std::vector<std::uint64_t> at_generator(std::uint64_t a, const PrimeField& field) const {
        std::vector<std::uint64_t> residues(f_.size());
        for (std::size_t i = 0; i < f_.size(); ++i) {
            for (std::size_t k = coefficients_[i].size(); k-- > 0;)
                residues[i] = field.add(field.multiply(residues[i], a), field.reduce(coefficients_[i][k]));
        }
        return residues;
    }

    ModularPolynomial at_x(std::span<const std::uint64_t> residues, std::uint64_t x,
                           const PrimeField& field) const {
        spend(f_.size());
        ModularPolynomial result(degree_in_y + 1);
        Exponent reached = 0;
        std::uint64_t power = 1;
        for (std::size_t i = f_.size(); i-- > 0;) {
            const MonomialView monomial = f_.exponents(i);
            if (monomial[0] > reached)
                power =
                    field.multiply(power, field.power(x, static_cast<std::uint64_t>(monomial[0] - reached)));
            reached = monomial[0];
            std::uint64_t& entry = result[static_cast<std::size_t>(monomial[1])];
            entry = field.add(entry, field.multiply(power, residues[i]));
        }
        return result;
    }

private:
    const LaurentPolynomial& f_;
    std::vector<std::vector<Integer>> coefficients_;

public:
    Integer scale = 1;
    Integer norm;  // the sum of the absolute values
    std::size_t degree_in_y = static_cast<std::size_t>(f_.degree(1));
    std::size_t degree_in_a = 0;
};

// Bounds on the least and the largest power of x. For y-degrees m and n, and a weight in which all terms of f
// and g are at least c and d, those of the resultant are at least n c + m d - m n v(y).
std::pair<std::int64_t, std::int64_t> range_of_powers(const LaurentPolynomial& f,
                                                      const LaurentPolynomial& g) {
    const Integer m = f.degree(1);
    const Integer n = g.degree(1);
    Integer low = 0;
    Integer high = n * f.degree(0) + m * g.degree(0);
    for (const PlaneWeight weight : edge_normals(std::array{f, g})) {
        const Integer least = n * weight.least_of(f) + m * weight.least_of(g) - m * n * weight.q;
        if (weight.p > 0) low = std::max(low, -floor_divide(-least, weight.p));
        if (weight.p < 0) high = std::min(high, floor_divide(least, weight.p));
    }
    if (!high.fits_bits(60)) throw GaveUp("a resultant has too high a degree");
    return {low.small(), std::max(low, high).small()};
}

}  // namespace

std::int64_t resultant_degree_bound(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    const auto [low, high] = range_of_powers(f, g);
    return high - low;
}

Univariate resultant_in_y(const LaurentPolynomial& f, const LaurentPolynomial& g) {
    const IntegralMultiple left(f);
    const IntegralMultiple right(g);
    const auto [low, high] = range_of_powers(f, g);
    const auto powers_of_x = static_cast<std::size_t>(high - low) + 1;
    const std::size_t powers_of_a =
        left.degree_in_a * right.degree_in_y + right.degree_in_a * left.degree_in_y + 1;
    const Integer bound = 2 * pow(left.norm, right.degree_in_y) * pow(right.norm, left.degree_in_y);

    ChineseRemainders lifted(powers_of_x * powers_of_a);
    for (std::uint64_t prime = above_word_primes; lifted.modulus() <= bound;) {
        const PrimeField field(prime = previous_prime(prime));
        std::vector<ModularPolynomial> along_a(powers_of_x);
        for (std::uint64_t a = 1; a <= powers_of_a; ++a) {
            const std::vector<std::uint64_t> of_left = left.at_generator(a, field);
            const std::vector<std::uint64_t> of_right = right.at_generator(a, field);
            ModularPolynomial along_x;
            for (std::uint64_t x = 1; x <= powers_of_x; ++x) {
                const std::uint64_t value = sylvester_determinant(left.at_x(of_left, x, field),
                                                                  right.at_x(of_right, x, field), field);
                along_x.push_back(
                    field.multiply(value, field.power(field.inverse(x), static_cast<std::uint64_t>(low))));
            }
            along_x = through_values(std::move(along_x), field);
            for (std::size_t k = 0; k < powers_of_x; ++k) along_a[k].push_back(along_x[k]);
        }
        std::vector<std::uint64_t> residues;
        for (ModularPolynomial& values : along_a)
            std::ranges::copy(through_values(std::move(values), field), std::back_inserter(residues));
        lifted.add(field, residues);
    }

    const Field field = f.field() ? f.field() : g.field();
    const Number scale = pow(left.scale, right.degree_in_y) * pow(right.scale, left.degree_in_y);
    Univariate result;
    for (std::size_t k = 0; k < powers_of_x; ++k) {
        const Integer* first = lifted.values().data() + k * powers_of_a;
        const Number c(field, std::vector<Rational>(first, first + powers_of_a));
        if (!c.is_zero() || !result.empty()) result.push_back(c / scale);
    }
    return univariates.trimmed(std::move(result));
}

Number resultant(const Univariate& f, const Univariate& g) {
    const Monomial y{0, 1};
    const Univariate constant = resultant_in_y(at_monomial(f, y), at_monomial(g, y));
    return constant.empty() ? 0 : constant[0];
}

}  // namespace topzeta::engine
