// The parts into which a resolution of curves g_1, .., g_m cuts the p-adic points (x, y) of a torus. On each,
// all valuations are linear in at most two integers. docs/resolution.md has the proofs.
#pragma once

#include <functional>

#include "arith/bad_primes.hpp"
#include "euler/point_count.hpp"
#include "poly/newton_polygon.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine::curves {

// The entries of a vector of valuations: v(x), v(y), the log discrepancy for dx dy / (x y), and the v(g_i).
inline constexpr std::size_t discrepancy_entry = 2;
inline constexpr std::size_t first_curve_entry = 3;

// The valuations for v(Y) = 1, where Y is a coordinate that vanishes on one of so many curves, or on none.
inline LinearForm of_coordinate(std::size_t curves, std::optional<std::size_t> curve) {
    LinearForm valuations = coordinate_form(first_curve_entry + curves, discrepancy_entry);
    if (curve) valuations[first_curve_entry + *curve] = 1;
    return valuations;
}

// With k vectors in the basis, the valuations are their integer combinations: 0 for k = 0, the positive
// multiples for k = 1, and those strictly between `from` and `to` for k = 2. In a torus of dimension r, the
// points with one such combination have the measure count(q) q^(k - r) (1 - 1/q)^k q^-discrepancy.
struct Stratum {
    std::vector<LinearForm> basis;
    PointCount count;
    PlaneWeight from = {1, 0};
    PlaneWeight to = {0, 1};

    LinearForm at(PlaneWeight weight) const {
        LinearForm valuations;
        add_multiple(valuations, weight.p, basis[0]);
        add_multiple(valuations, weight.q, basis[1]);
        return valuations;
    }
};

struct Strata {
    std::vector<Stratum> list;
    BadPrimes bad_primes;  // only if points are counted
};

// The number of points of a variety over the field of the curves. Without a counter, the counts of strata
// have no names, and are right only at q = 1: they are Euler characteristics.
using Counter = std::function<PointCount(const TorusVariety&, BadPrimes&)>;

}  // namespace topzeta::engine::curves
