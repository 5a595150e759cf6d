// The arithmetic of a resolution: the fields over which its points are defined, how many of them lie over
// F_q, and the primes at which they meet. Conjugate points are treated once, as one point over a larger
// field.
#pragma once

#include "euler/curves/stratum.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine::curves {

// A set of conjugate points.
struct Site {
    Field field;
    Number base_generator;  // the image of the generator of the field of the curves
    PointCount count;
};

// A root of a polynomial over a site.
struct Root {
    Site site;
    Number value;
    std::optional<Number> image;  // of the generator, if the field has grown

    Number lift(const Number& x) const { return image ? embed(x, *image) : x; }
};

class Ground {
public:
    Ground(Field field, const Counter& counter, BadPrimes& bad_primes)
        : field_(std::move(field)), counter_(counter), bad_primes_(bad_primes) {}

    bool counts_points() const { return static_cast<bool>(counter_); }
    Site base() const;

    // f is monic and irreducible over the site, and its roots are units that stay distinct.
    Root root_of(const Site& site, const Univariate& f);

    // The same, but f need not be irreducible or monic.
    PointCount count_roots(const Site& site, const Univariate& f);
    PointCount count(const TorusVariety& variety) { return counter_(variety, bad_primes_); }

    // Each of these does nothing unless points are counted.

    void require_unit(const Number& x);
    void require_integral(std::span<const Number> coefficients);
    void require_unit_roots(const Univariate& f);  // integral, with units at both ends
    void require_coprime(const Univariate& f, const Univariate& g);
    void require_distinct_roots(const Univariate& f);
    void require_coprime_to_one(const Univariate& f, std::span<const Univariate> others);

private:
    Univariate minimal_polynomial_over_base(const Site& site) const;

    Field field_;
    const Counter& counter_;
    BadPrimes& bad_primes_;
};

// Divides f by the highest power of g, and returns its exponent.
unsigned divide_out(Univariate& f, const Univariate& g);

// The monic polynomial whose simple roots are the multiple roots of f != 0.
Univariate multiple_roots(const Univariate& f);

// The same for all roots.
Univariate distinct_roots(const Univariate& f);

}  // namespace topzeta::engine::curves
