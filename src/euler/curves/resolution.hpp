// The resolution of a set of curves in a torus of dimension 2, or of points in one of dimension 1.
//
// The normal fan of the Newton polygons cuts the plane of (v(x), v(y)) into regions: sectors, rays and the
// origin. Each is resolved when it is first asked for, since an integral seldom reaches all, and those it
// does not reach should cost neither time nor bad primes.
#pragma once

#include "euler/curves/stratum.hpp"

namespace topzeta::engine::curves {

// The positive combinations of none, one or two weights.
using Region = std::vector<PlaneWeight>;

class Resolution {
public:
    // The curves are distinct and irreducible over the field, and have no monomial factors. They are in one
    // or two variables, and their exponents span a space of that dimension.
    Resolution(std::vector<LaurentPolynomial> curves, Field field, Counter counter);

    const std::vector<LaurentPolynomial>& curves() const { return curves_; }
    const std::vector<Region>& regions() const { return regions_; }  // the origin is the last

    // The points whose valuations lie in a region.
    const Strata& strata_over(std::size_t region);

    // False where the origin would take too long: see are_special_points_in_reach().
    bool are_units_in_reach() const { return are_units_in_reach_; }

private:
    Strata resolve(const Region& region);
    void resolve_sector(const Region& region, Strata& strata) const;
    void resolve_ray(PlaneWeight weight, Strata& strata) const;
    void resolve_end_of_line(std::int64_t sign, Strata& strata) const;
    void resolve_units_of_line(Strata& strata) const;
    void resolve_units_of_plane(Strata& strata);

    std::vector<LaurentPolynomial> curves_;
    Field field_;
    Counter counter_;
    bool are_units_in_reach_ = true;
    std::vector<Region> regions_;
    std::vector<std::optional<Strata>> strata_;
};

// What the strata of dimension 2 say about a curve that bounds them.
struct Places {
    PointCount count;        // of its smooth projective model, over the boundary and the special points
    Integer characteristic;  // of the rest of it, once all strata are added and if no points are counted

    void add(const Strata& strata, std::size_t curve);
};

}  // namespace topzeta::engine::curves
