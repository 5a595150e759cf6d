#include "euler/named_varieties.hpp"

#include "arith/linear_algebra.hpp"
#include "arith/prime_divisors.hpp"
#include "base/control.hpp"
#include "euler/canonical_form.hpp"
#include "poly/factor.hpp"
#include "poly/operations.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

// The 25 primes below this tell nearly all fields apart, and spare a factorisation over one of them.
constexpr std::uint64_t root_count_primes_bound = 100;

// The length of the list of polynomials of one degree. It reaches coefficients of size 13 for cubics, 5 for
// quartics, and 1 up to degree 9.
constexpr std::int64_t listed_polynomials = 20'000;

Univariate dense(const LaurentPolynomial& f) { return specialise(f, 0, std::vector<Number>(1)); }

TorusVariety roots_of(const Univariate& f) { return {1, {at_monomial(f, Monomial{1})}}; }

// A square that is too hard to find stays, which leaves the name right but not canonical.
Number without_square_factors(const Number& d) {
    if (!d.is_rational()) return d;
    Integer n = d.rational().numerator() * d.rational().denominator();
    for (const Integer& p : prime_divisors(n).primes) {
        while ((n % (p * p)).is_zero()) n /= p * p;
    }
    return n;
}

// The roots of a x^2 + b x + c correspond to those of y^2 = D by 2 a x + b = s y, where b^2 - 4 a c = s^2 D.
TorusVariety name_of_quadratic(const Univariate& f, BadPrimes& bad_primes) {
    const Number square = f[1].is_zero() ? -f[0] / f[2] : f[1] * f[1] - 4 * f[2] * f[0];
    TorusVariety name = square_roots(without_square_factors(square));
    if (name == roots_of(f)) return name;
    for (const Number& unit : {f[0], f[2], square, Number(f[1].is_zero() ? 1 : 2)})
        bad_primes.require_unit(unit);
    return name;
}

// The resultant of f and f', for integer coefficients: the discriminant times the leading coefficient, up to
// a sign that depends on the degree alone.
Integer derivative_resultant(const Univariate& f) {
    const std::size_t n = f.size() - 1;
    Matrix<Integer> sylvester(2 * n - 1, 2 * n - 1);
    for (std::size_t i = 0; i <= n; ++i) {
        const Integer& c = f[i].rational().numerator();
        for (std::size_t row = 0; row + 1 < n; ++row) sylvester(row, row + i) = c;
        for (std::size_t row = 0; row < n && i > 0; ++row) sylvester(n - 1 + row, row + i - 1) = c * i;
    }
    return determinant(sylvester);
}

bool is_nonzero_square(const Integer& n) {
    if (n.sign() <= 0) return false;
    Integer root = pow(Integer(2), n.bit_length() / 2 + 1);
    while (root * root > n) root = (root + n / root) / 2;
    return root * root == n;
}

// Steps through the monic polynomials with coefficients in -height .. height, and then raises the height.
void advance_polynomial(Univariate& g, std::int64_t& height) {
    for (std::size_t i = 0; i + 1 < g.size(); ++i) {
        g[i] = g[i] > 0 ? -g[i] : 1 - g[i];
        if (g[i] <= height) return;
        g[i] = 0;
    }
    ++height;
}

// Polynomials that define one field have equally many roots modulo each prime that divides no discriminant.
bool have_equal_root_counts(const Univariate& f, const Univariate& g, const Integer& discriminants) {
    for (std::uint64_t p = 2; p < root_count_primes_bound; ++p) {
        if (!is_prime(p) || discriminants.residue(p) == 0) continue;
        const ModularRing ring{PrimeField(p)};
        const auto count_roots = [&](const Univariate& h) {
            const ModularPolynomial reduced = *reduce_modulo(h, ring.scalars());
            std::size_t count = 0;
            for (std::uint64_t x = 0; x < p; ++x) count += ring.evaluate(reduced, x) == 0 ? 1 : 0;
            return count;
        };
        if (count_roots(f) != count_roots(g)) return false;
    }
    return true;
}

bool defines_field(const Univariate& g, const Field& field) {
    const LaurentPolynomial polynomial = roots_of(g).equations[0];
    const auto is_linear = [](const Factor& part) { return part.polynomial.degree(0) == 1; };
    return factor(polynomial).factors.size() == 1 &&
           std::ranges::any_of(factor(polynomial, field).factors, is_linear);
}

// Discriminants of one field differ by squares, which rules out nearly all of the list.
std::optional<Univariate> listed_polynomial_for(const Univariate& f) {
    NumberField field;
    for (const Number& c : univariates.monic(f)) field.minimal_polynomial.push_back(c.rational());
    const Integer discriminant = derivative_resultant(f) * f.back().rational().numerator();
    Univariate g(f.size());
    g.back() = 1;
    for (std::int64_t height = 1; pow(Integer(2 * height + 1), field.degree()) <= listed_polynomials;) {
        advance_polynomial(g, height);
        const auto is_highest = [&](const Number& c) { return c == height || c == -height; };
        if (g[0].is_zero() || std::ranges::none_of(g, is_highest)) continue;
        spend(100);
        const Integer discriminants = discriminant * derivative_resultant(g);
        if (is_nonzero_square(discriminants) && have_equal_root_counts(f, g, discriminants) &&
            defines_field(g, std::make_shared<const NumberField>(field))) {
            return g;
        }
    }
    return std::nullopt;
}

}  // namespace

TorusVariety name_of(const TorusVariety& variety, BadPrimes& bad_primes) {
    const bool is_finite = variety.variables == 1 && variety.equations.size() == 1;
    if (is_finite && variety.equations[0].degree(0) == 2) {
        return name_of_quadratic(dense(variety.equations[0]), bad_primes);
    }
    TorusVariety least = least_presentation(variety, bad_primes);
    if (!is_finite || least.equations[0].field()) return least;
    const Univariate f = dense(least.equations[0]);
    const std::optional<Univariate> g = listed_polynomial_for(f);
    if (!g) return least;
    // Away from these primes both polynomials give the ring of integers, and their roots are units.
    if (least_presentation(roots_of(*g), bad_primes) != least) {
        for (const Univariate& h : {f, *g}) bad_primes.require_unit(h[0] * derivative_resultant(h));
    }
    return roots_of(*g);
}

TorusVariety square_roots(const Number& d) { return roots_of({-d, 0, 1}); }

std::optional<Number> radicand(const TorusVariety& variety) {
    if (variety.variables != 1 || variety.equations.size() != 1 || variety.equations[0].size() != 2) {
        return std::nullopt;
    }
    const Number d = -variety.equations[0].coefficient(1);
    return variety == square_roots(d) ? std::optional(d) : std::nullopt;
}

}  // namespace topzeta::engine
