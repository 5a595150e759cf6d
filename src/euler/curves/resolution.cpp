#include "euler/curves/resolution.hpp"

#include <algorithm>

#include "euler/count_arithmetic.hpp"
#include "euler/curves/newton_tree.hpp"
#include "euler/curves/special_points.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine::curves {
namespace {

// Strata with the same valuations become one, and those without points go.
void gather_strata(std::vector<Stratum>& strata) {
    std::vector<Stratum> kept;
    for (Stratum& stratum : strata) {
        const auto equal = std::ranges::find_if(kept, [&](const Stratum& other) {
            return other.basis == stratum.basis && other.from == stratum.from && other.to == stratum.to;
        });
        equal == kept.end() ? kept.push_back(std::move(stratum)) : add_count(equal->count, 1, stratum.count);
    }
    std::erase_if(kept, [](const Stratum& stratum) { return is_zero(stratum.count); });
    strata = std::move(kept);
}

// The first of the terms of least weight.
std::size_t least_term(const LaurentPolynomial& f, PlaneWeight weight) {
    const std::int64_t least = weight.least_of(f);
    std::size_t i = 0;
    while (weight.of(f.exponents(i)) != least) ++i;
    return i;
}

}  // namespace

Resolution::Resolution(std::vector<LaurentPolynomial> curves, Field field, Counter counter)
    : curves_(std::move(curves)), field_(std::move(field)), counter_(std::move(counter)) {
    if (curves_.at(0).variables() == 1) {
        regions_ = {{{1, 0}}, {{-1, 0}}};
    } else {
        are_units_in_reach_ = are_special_points_in_reach(curves_);
        const std::vector<PlaneWeight> normals = edge_normals(curves_);
        for (std::size_t i = 0; i < normals.size(); ++i) {
            regions_.push_back({normals[i]});
            regions_.push_back({normals[i], normals[(i + 1) % normals.size()]});
        }
    }
    regions_.emplace_back();
    strata_.resize(regions_.size());
}

const Strata& Resolution::strata_over(std::size_t region) {
    if (!strata_[region]) strata_[region] = resolve(regions_[region]);
    return *strata_[region];
}

Strata Resolution::resolve(const Region& region) {
    Strata strata;
    if (curves_[0].variables() == 1) {
        region.empty() ? resolve_units_of_line(strata) : resolve_end_of_line(region[0].p, strata);
    } else if (region.empty()) {
        resolve_units_of_plane(strata);
    } else {
        region.size() == 1 ? resolve_ray(region[0], strata) : resolve_sector(region, strata);
    }
    for (const LaurentPolynomial& f : curves_)
        Ground(field_, counter_, strata.bad_primes).require_integral(f.coefficients());
    gather_strata(strata.list);
    return strata;
}

void Resolution::resolve_sector(const Region& region, Strata& strata) const {
    Ground ground(field_, counter_, strata.bad_primes);
    Stratum sector{{{1, 0, 0}, {0, 1, 0}}, ground.base().count, region[0], region[1]};
    for (const LaurentPolynomial& f : curves_) {
        const std::size_t vertex = least_term(f, {region[0].p + region[1].p, region[0].q + region[1].q});
        ground.require_unit(f.coefficient(vertex));
        for (std::size_t k = 0; k < 2; ++k) sector.basis[k].emplace_back(f.exponents(vertex)[k]);
    }
    strata.list.push_back(std::move(sector));
}

// A Newton map has the bad prime p, so x is the variable whose valuation is less, unless that is 0.
void Resolution::resolve_ray(PlaneWeight weight, Strata& strata) const {
    const bool exchange = weight.p == 0 || (weight.q != 0 && std::abs(weight.q) < std::abs(weight.p));
    LinearForm valuations = {weight.p, weight.q, 0};
    std::vector<Passing> passing;
    for (const LaurentPolynomial& f : curves_) {
        valuations.emplace_back(weight.least_of(f));
        passing.push_back({passing.size(), Germ(exchange ? transposed(f) : f)});
    }
    if (exchange) std::swap(weight.p, weight.q);
    Ground ground(field_, counter_, strata.bad_primes);
    NewtonTree(curves_.size(), ground, strata.list).add_ray(ground.base(), passing, weight, valuations);
}

void Resolution::resolve_units_of_plane(Strata& strata) {
    SpecialPoints special = resolve_special_points(curves_, field_, counter_);
    strata = std::move(special.strata);
    PointCount rest{torus_count(2), {}};
    add_count(rest, -1, special.all);
    for (std::size_t k = 0; k < curves_.size(); ++k) {
        PointCount smooth;
        if (counter_) {
            smooth = counter_({2, {curves_[k]}}, strata.bad_primes);
            add_count(smooth, -1, special.on_curve[k]);
        } else {
            Places places;
            places.add(strata, k);
            for (std::size_t region = 0; region + 1 < regions_.size(); ++region)
                places.add(strata_over(region), k);
            smooth.uniform = constant_count(places.characteristic);
        }
        add_count(rest, -1, smooth);
        strata.list.push_back({{of_coordinate(curves_.size(), k)}, std::move(smooth)});
    }
    strata.list.push_back({{}, std::move(rest)});
}

void Resolution::resolve_end_of_line(std::int64_t sign, Strata& strata) const {
    Ground ground(field_, counter_, strata.bad_primes);
    LinearForm valuations = {sign, 0, 0};
    for (const LaurentPolynomial& f : curves_) {
        ground.require_unit(f.coefficient(sign > 0 ? f.size() - 1 : 0));
        valuations.emplace_back(sign > 0 ? 0 : -f.degree(0));
    }
    strata.list.push_back({{std::move(valuations)}, ground.base().count});
}

void Resolution::resolve_units_of_line(Strata& strata) const {
    Ground ground(field_, counter_, strata.bad_primes);
    PointCount rest{torus_count(1), {}};
    Univariate product = {1};
    for (std::size_t k = 0; k < curves_.size(); ++k) {
        const Univariate f = specialise(curves_[k], 0, {});
        if (counter_) product = univariates.multiply(product, f);
        strata.list.push_back({{of_coordinate(curves_.size(), k)}, ground.count_roots(ground.base(), f)});
        add_count(rest, -1, strata.list.back().count);
    }
    ground.require_unit_roots(product);
    ground.require_distinct_roots(product);
    strata.list.push_back({{}, std::move(rest)});
}

// By adjunction, a place at which the curve crosses a divisor adds the order of its equation there, less the
// log discrepancy. That difference is 0 on the curve itself, so any complementary basis vector gives it.
void Places::add(const Strata& strata, std::size_t curve) {
    for (const Stratum& stratum : strata.list) {
        if (stratum.basis.size() < 2) continue;
        const LinearForm of_curve = of_coordinate(stratum.basis[0].size() - first_curve_entry, curve);
        for (const std::size_t side : {0U, 1U}) {
            if (stratum.at(side == 0 ? stratum.from : stratum.to) != of_curve) continue;
            const LinearForm& across = stratum.basis[1 - side];
            add_count(count, 1, stratum.count);
            if (!stratum.count.named.empty()) continue;
            characteristic += euler_characteristic_of(stratum.count) *
                              (across[first_curve_entry + curve] - across[discrepancy_entry]);
        }
    }
}

}  // namespace topzeta::engine::curves
