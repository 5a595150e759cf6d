#include "poly/plane_lift.hpp"

#include <algorithm>

#include "poly/chinese_remainders.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// The coefficients of the powers of one variable, as polynomials in the other.
using Rows = std::vector<ModularPolynomial>;

Rows exchanged(const Rows& rows, std::size_t length) {
    Rows columns(length, ModularPolynomial(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < std::min(length, rows[i].size()); ++j) columns[j][i] = rows[i][j];
    }
    for (ModularPolynomial& column : columns) column = ModularRing::trimmed(std::move(column));
    return columns;
}

// f = g h modulo y^rows, where h has the leading coefficient of f, and g is monic with the given image. The
// first row of f has its full degree. Nothing if the two images are not coprime.
std::optional<Rows> monic_factor(const Rows& f, const ModularPolynomial& image, const ModularRing& ring) {
    Rows g = {image};
    Rows h = {ring.divide(f[0], image).quotient};
    if (ring.gcd(g[0], h[0]).size() > 1) return std::nullopt;
    const ModularPolynomial inverse = ring.inverse_modulo(h[0], image);
    for (std::size_t k = 1; k < f.size(); ++k) {
        ModularPolynomial error = f[k];
        for (std::size_t i = 1; i < k; ++i)
            error = ring.subtract(std::move(error), ring.multiply(g[i], h[k - i]));
        g.push_back(ring.multiply_modulo(error, inverse, image));
        h.push_back(ring.divide(ring.subtract(std::move(error), ring.multiply(g[k], h[0])), image).quotient);
    }
    return g;
}

}  // namespace

// If f = g h, then the monic factor times the leading coefficient of f is g times that of h. It has integer
// coefficients within Mahler's bound, and at most the degree of f in y.
std::optional<LaurentPolynomial> lift_plane_factor(const LaurentPolynomial& f, std::size_t x, std::size_t y,
                                                   const Integer& point, const Univariate& image) {
    const auto width = static_cast<std::size_t>(f.degree(x)) + 1;
    const auto height = static_cast<std::size_t>(f.degree(y)) + 1;
    Integer bound;
    for (const Number& c : f.coefficients()) bound += abs(c.rational().numerator());
    bound *= pow(Integer(2), width + height);
    const LaurentPolynomial target = f * coefficient_of(f, x, f.degree(x));

    ChineseRemainders lifted(image.size() * height);
    for (std::uint64_t prime = previous_prime(above_word_primes);; prime = previous_prime(prime)) {
        const ModularRing ring{PrimeField(prime)};
        Rows in_y(width, ModularPolynomial(height));
        for (std::size_t i = 0; i < f.size(); ++i) {
            in_y[static_cast<std::size_t>(f.exponents(i)[x])][static_cast<std::size_t>(f.exponents(i)[y])] =
                f.coefficient(i).rational().numerator().residue(prime);
        }
        const std::uint64_t shift = point.residue(prime);
        for (ModularPolynomial& row : in_y) row = ring.shifted(row, shift);
        const std::optional<ModularPolynomial> reduced = reduce_modulo(image, ring.scalars());
        if (!reduced || in_y.back()[0] == 0) continue;
        const std::optional<Rows> factor = monic_factor(exchanged(in_y, height + 1), *reduced, ring);
        if (!factor) continue;

        std::vector<std::uint64_t> residues;
        for (const ModularPolynomial& row : exchanged(*factor, image.size())) {
            ModularPolynomial scaled = ring.multiply(row, in_y.back());
            if (scaled.size() > height && scaled[height] != 0) return std::nullopt;
            scaled.resize(height);
            std::ranges::copy(ring.shifted(scaled, ring.scalars().negate(shift)),
                              std::back_inserter(residues));
        }
        const bool has_changed = lifted.add(ring.scalars(), residues);
        const bool is_last = lifted.modulus() > bound;
        if (has_changed && !is_last) continue;
        PolynomialBuilder builder(f.variables());
        Monomial monomial(f.variables());
        for (std::size_t k = 0; k < residues.size(); ++k) {
            monomial[x] = static_cast<Exponent>(k / height);
            monomial[y] = static_cast<Exponent>(k % height);
            builder.add(monomial, lifted.values()[k]);
        }
        LaurentPolynomial candidate = builder.build();
        if (divide_exactly(target, candidate)) return candidate;
        if (is_last) return std::nullopt;
    }
}

}  // namespace topzeta::engine
