#include "zeta/resolve/plane_state.hpp"

#include <array>

#include "euler/count_arithmetic.hpp"
#include "euler/curves/resolution.hpp"
#include "poly/operations.hpp"
#include "zeta/resolve/fewer_leaves.hpp"

namespace topzeta::engine {
namespace {

using curves::Region;
using curves::Stratum;

// A cone that contains the values of v(t) on the state, with its sides among the axes and the rays of the
// fan.
HalfOpenCone shadow_of(const State& state, const TorusQuotient& quotient, std::span<const Region> regions) {
    std::array<LinearForm, 2> of_t;
    for (std::size_t j = 0; j < quotient.rank(); ++j)
        of_t[j] = state.valuation_of_monomial(quotient.monomial_t(j));
    std::vector<LinearForm> sides = {{1, 0}, {0, 1}};
    for (const Region& region : regions) {
        if (region.size() == 1 && region[0].p != 0 && region[0].q != 0) sides.push_back(ahead_of(region[0]));
    }
    HalfOpenCone shadow(2);
    for (const LinearForm& line : sides) {
        for (const LinearForm& side : {line, -line}) {
            LinearForm form;
            for (std::size_t j = 0; j < 2; ++j) add_multiple(form, side[j], of_t[j]);
            if (state.cone.is_nonnegative(form)) shadow.add_inequality(side, state.cone.is_positive(form));
        }
    }
    return shadow;
}

bool meets(const HalfOpenCone& shadow, const Region& region) {
    if (region.size() < 2)
        return shadow.contains(region.empty() ? LinearForm(2) : LinearForm{region[0].p, region[0].q});
    HalfOpenCone part = shadow;
    part.add_inequality(ahead_of(region[0]), true);
    part.add_inequality(-ahead_of(region[1]), true);
    return !part.is_empty();
}

}  // namespace

std::optional<PlaneState> PlaneState::of(const State& state, Workspace& workspace) {
    std::optional<TorusQuotient> quotient = plane_quotient(state.prime_polynomials());
    if (!quotient) return std::nullopt;
    PlaneState plane;
    plane.resolution_ = workspace.resolutions.resolution_of(
        quotient->curves, state.field, state.topological ? nullptr : &workspace.geometry);
    const std::vector<Region>& regions = plane.resolution_->regions();
    const HalfOpenCone shadow = shadow_of(state, *quotient, regions);
    for (std::size_t i = 0; i < regions.size(); ++i) {
        if (!meets(shadow, regions[i])) continue;
        if (regions[i].empty() && !plane.resolution_->are_units_in_reach()) return std::nullopt;
        plane.regions_.push_back(i);
    }
    plane.quotient_ = std::move(*quotient);
    return plane;
}

void PlaneState::for_each_leaf(const State& state, BadPrimes& bad_primes,
                               const std::function<void(LocalPiece)>& emit) const {
    std::vector<const Stratum*> strata;
    for (const std::size_t region : regions_) {
        bad_primes.merge(resolution_->strata_over(region).bad_primes);
        for (const Stratum& stratum : resolution_->strata_over(region).list) strata.push_back(&stratum);
    }
    SplitState split(state, quotient_);
    if (state.topological) {
        return draft_fewer_leaves(split, strata, [&](const LeafDraft& draft, const Integer& multiplicity) {
            if (auto cone = split.cone_of(draft))
                emit({std::move(*cone), draft.weight, {constant_count(multiplicity), {}}});
        });
    }
    const LaurentPolynomial sphere = torus_count(1).times_term(Monomial{-1});
    for (const Stratum* stratum : strata) {
        LeafDraft draft = split.draft_on(*stratum);
        std::optional<HalfOpenCone> cone = split.cone_of(draft);
        if (!cone) continue;
        const Monomial residues{static_cast<Exponent>(draft.new_indices) -
                                static_cast<Exponent>(quotient_.rank())};
        PointCount count;
        add_count(count, pow(sphere, static_cast<unsigned>(cone->ambient_dimension())).times_term(residues),
                  stratum->count);
        emit({std::move(*cone), std::move(draft.weight), std::move(count)});
    }
}

}  // namespace topzeta::engine
