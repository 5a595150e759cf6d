// Newton's algorithm for several curves at once (Cassou-Noguès and Veys, Newton trees for ideals in two
// variables, 2014), as a list of strata.
//
// Between two edges of the Newton polygons every curve has the valuation of a vertex. On an edge it has that
// of its face, except near a root of a face polynomial. At a simple root the curve is a coordinate. At a
// multiple root a Newton map gives a new chart.
#pragma once

#include "euler/curves/germ.hpp"

namespace topzeta::engine::curves {

// A curve that passes through a chart.
struct Passing {
    std::size_t curve;
    Germ germ;
};

class NewtonTree {
public:
    NewtonTree(std::size_t curves, Ground& ground, std::vector<Stratum>& strata)
        : curves_(curves), ground_(ground), strata_(strata) {}

    // The points at which (v(x), v(y)) is a positive multiple of the weight, where p != 0. `valuations` are
    // those of the least terms.
    void add_ray(const Site& site, std::span<Passing> curves, PlaneWeight weight,
                 const LinearForm& valuations);

    // The points that reduce to one in the fibre over x at which curves meet or are singular. `meeting` is
    // told how many of the latter lie on which curves.
    using Meeting = std::function<void(const PointCount&, std::span<const std::size_t> curves)>;
    void add_fibre(const Root& x, std::span<const LaurentPolynomial> curves, const Meeting& meeting);

private:
    struct Faces;
    struct Chart;

    LinearForm of_axis(std::optional<std::size_t> curve = {}) const { return of_coordinate(curves_, curve); }
    Faces faces_of(const Site& site, std::span<Passing> curves, PlaneWeight weight);
    Chart chart_at(const Root& root, std::span<Passing> curves, const Faces& faces, std::size_t multiple,
                   const LinearForm& valuations);
    void add_divisor(const Site& site, std::span<Passing> curves, const Faces& faces,
                     const LinearForm& valuations, int points_at_ends);
    void add_chart(Chart chart);
    bool add_plain_point(Chart& chart, const Meeting& meeting);

    std::size_t curves_;
    Ground& ground_;
    std::vector<Stratum>& strata_;
    unsigned depth_ = 0;
};

}  // namespace topzeta::engine::curves
