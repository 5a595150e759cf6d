#include "euler/curves/ground.hpp"

#include "base/error.hpp"
#include "euler/count_arithmetic.hpp"
#include "poly/field_extension.hpp"
#include "poly/resultant.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine::curves {
namespace {

// Beyond this size a resultant has prime factors that nobody can find or use, and takes longer than all else.
constexpr std::size_t most_bits_of_resultant = 20'000;

std::size_t bits_of(const Univariate& f) {
    std::size_t bits = 0;
    for (const Number& c : f) {
        for (const Rational& part : c.coordinates())
            bits = std::max(bits, part.numerator().bit_length() + part.denominator().bit_length());
    }
    return bits;
}

Univariate defining_polynomial(const Field& field) {
    return {field->minimal_polynomial.begin(), field->minimal_polynomial.end()};
}

}  // namespace

Site Ground::base() const {
    return {field_, field_ ? Number::generator(field_) : 0, {constant_count(1), {}}};
}

Univariate Ground::minimal_polynomial_over_base(const Site& site) const {
    Univariate over_rationals = defining_polynomial(site.field);
    if (!field_) return over_rationals;
    for (Univariate& factor : factor_univariate(over_rationals, field_)) {
        Univariate lifted = factor;
        for (Number& c : lifted) c = embed(c, site.base_generator);
        if (univariates.evaluate(lifted, Number::generator(site.field)).is_zero()) return std::move(factor);
    }
    throw InternalError("a generator has no minimal polynomial");
}

Root Ground::root_of(const Site& site, const Univariate& f) {
    if (f.size() == 2) return {site, -f[0], std::nullopt};
    const FieldExtension extension = adjoin_root(site.field, at_monomial(f, Monomial{1}));
    Root root{
        {extension.field, embed(site.base_generator, extension.image), {}}, extension.root, extension.image};
    if (!counts_points() || same_field(site.field, field_)) {
        root.site.count = count_roots(site, f);
    } else {
        // Where the generator gives all the integers, its values modulo a prime are the points.
        const Univariate defining = defining_polynomial(extension.field);
        require_unit_roots(defining);
        require_distinct_roots(defining);
        root.site.count = count_roots(base(), minimal_polynomial_over_base(root.site));
    }
    return root;
}

PointCount Ground::count_roots(const Site& site, const Univariate& f) {
    PointCount total;
    if (!counts_points() || f.size() <= 2) {
        add_count(total, f.size() - 1, site.count);
    } else if (same_field(site.field, field_)) {
        total = count({1, {at_monomial(f, Monomial{1})}});
    } else {
        for (const Univariate& factor : factor_univariate(f, site.field))
            add_count(total, 1, root_of(site, factor).site.count);
    }
    return total;
}

void Ground::require_unit(const Number& x) {
    if (counts_points()) bad_primes_.require_unit(x);
}

void Ground::require_integral(std::span<const Number> coefficients) {
    if (!counts_points()) return;
    for (const Number& c : coefficients) bad_primes_.require_integral(c);
}

void Ground::require_unit_roots(const Univariate& f) {
    require_integral(f);
    require_unit(f.front());
    require_unit(f.back());
}

void Ground::require_coprime(const Univariate& f, const Univariate& g) { require_coprime_to_one(f, {&g, 1}); }

void Ground::require_distinct_roots(const Univariate& f) {
    if (counts_points() && f.size() > 2) require_coprime(f, univariates.derivative(f));
}

void Ground::require_coprime_to_one(const Univariate& f, std::span<const Univariate> others) {
    if (!counts_points()) return;
    require_integral(f);
    Integer common = 0;
    for (const Univariate& g : others) {
        if (g.empty() || f.size() * bits_of(g) + g.size() * bits_of(f) > most_bits_of_resultant) continue;
        require_integral(g);
        const Number value = f.size() == 1 && g.size() == 1 ? f[0] : resultant(f, g);
        if (value.is_zero()) continue;
        BadPrimes primes;
        primes.require_unit(value);
        common = gcd(common, primes.product());
    }
    common.is_zero() ? bad_primes_.lose_track() : bad_primes_.require_unit(common);
}

unsigned divide_out(Univariate& f, const Univariate& g) {
    for (unsigned exponent = 0;; ++exponent) {
        auto [quotient, remainder] = univariates.divide(f, g);
        if (!remainder.empty()) return exponent;
        f = std::move(quotient);
    }
}

Univariate multiple_roots(const Univariate& f) {
    return f.size() <= 2 ? Univariate{1} : distinct_roots(univariates.gcd(f, univariates.derivative(f)));
}

Univariate distinct_roots(const Univariate& f) {
    if (f.size() <= 2) return univariates.monic(f);
    return univariates.monic(univariates.divide(f, univariates.gcd(f, univariates.derivative(f))).quotient);
}

}  // namespace topzeta::engine::curves
