#include "zeta/resolve/fewer_leaves.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "euler/count_arithmetic.hpp"

namespace topzeta::engine {
namespace {

// Whether the last index b runs over all b > 0, with the measure exp(-b), and is otherwise only bounded from
// below.
bool ends_in_a_ball(const LeafDraft& draft) {
    const auto is_lower_bound = [](const LeafDraft::Constraint& c) {
        return c.form.back().is_zero() ||
               (c.form.back().is_one() && c.relation != LeafDraft::Relation::equal);
    };
    return draft.from == PlaneWeight{1, 0} && draft.to == PlaneWeight{0, 1} &&
           draft.weight.constant.back().is_one() &&
           std::ranges::all_of(draft.weight.slopes,
                               [](const LinearForm& slope) { return slope.back().is_zero(); }) &&
           std::ranges::all_of(draft.constraints, is_lower_bound);
}

// The part where constraint j gives the largest bound on b, and the first such, and a positive one.
LeafDraft with_radius(LeafDraft draft, std::size_t j) {
    const LinearForm bound = draft.constraints[j].form;
    const auto substitute = [&](LinearForm& form) {
        add_multiple(form, -form.back(), bound);
        form.pop_back();
    };
    std::ranges::fill(draft.constraints[j].form, 0);
    draft.constraints[j].form.back() = 1;
    for (std::size_t i = 0; i < draft.constraints.size(); ++i) {
        auto& [form, relation] = draft.constraints[i];
        if (form.back().is_one())
            relation = i <= j ? LeafDraft::Relation::above : LeafDraft::Relation::at_least;
        substitute(form);
    }
    substitute(draft.weight.constant);
    for (LinearForm& slope : draft.weight.slopes) slope.pop_back();
    --draft.new_indices;
    return draft;
}

Integer value_at(const LinearForm& form, PlaneWeight weight) {
    return form.end()[-2] * weight.p + form.back() * weight.q;
}

// Neighbouring sectors, with the constraints of all.
struct JoinedSectors {
    LeafDraft all;
    Integer multiplicity;
    std::optional<LeafDraft> joined = {};  // the last sector, unless it is the first

    const LeafDraft& last() const { return joined ? *joined : all; }

    bool can_take(const LeafDraft& next, const Integer& its_multiplicity) const {
        if (next.from != all.to || its_multiplicity != multiplicity || turn(all.from, next.to) <= 0)
            return false;
        if (next.weight.constant != all.weight.constant || next.weight.slopes != all.weight.slopes)
            return false;
        return std::ranges::equal(last().constraints, next.constraints, [&](const auto& a, const auto& b) {
            return a.form == b.form || (a.relation != LeafDraft::Relation::equal &&
                                        value_at(a.form, next.from) == value_at(b.form, next.from) &&
                                        value_at(a.form, next.to) > value_at(b.form, next.to));
        });
    }

    void take(LeafDraft next) {
        for (std::size_t i = 0; i < next.constraints.size(); ++i) {
            if (next.constraints[i].form != last().constraints[i].form)
                all.constraints.push_back(next.constraints[i]);
        }
        all.to = next.to;
        joined = std::move(next);
    }
};

}  // namespace

void draft_fewer_leaves(const SplitState& state, std::span<const curves::Stratum* const> strata,
                        const std::function<void(const LeafDraft&, const Integer&)>& emit) {
    // Where no bound on b is positive, its integral is 1: that part joins the stratum with b = 0.
    std::array<std::map<std::vector<LinearForm>, Integer>, 2> lower;
    const auto integrate_ball = [&](const curves::Stratum& stratum, const LeafDraft& draft,
                                    const Integer& multiplicity) {
        if (draft.new_indices == 0 || !ends_in_a_ball(draft)) return false;
        // A strict bound that vanishes at b = 0 holds for b > 0, but not on that stratum.
        const auto is_just_b = [](const LeafDraft::Constraint& c) {
            return c.relation == LeafDraft::Relation::above && c.form.back().is_one() &&
                   is_zero(FormView(c.form).first(c.form.size() - 1));
        };
        if (std::ranges::any_of(draft.constraints, is_just_b)) return false;
        lower.at(draft.new_indices - 1)[{stratum.basis.begin(), stratum.basis.end() - 1}] += multiplicity;
        for (std::size_t j = 0; j < draft.constraints.size(); ++j) {
            if (draft.constraints[j].form.back().is_one()) emit(with_radius(draft, j), multiplicity);
        }
        return true;
    };

    std::vector<JoinedSectors> sectors;
    for (const curves::Stratum* stratum : strata) {
        const Integer multiplicity = euler_characteristic_of(stratum->count);
        if (multiplicity.is_zero()) continue;
        if (stratum->basis.size() < 2) {
            lower.at(stratum->basis.size())[stratum->basis] += multiplicity;
            continue;
        }
        LeafDraft draft = state.draft_on(*stratum);
        const auto before = std::ranges::find_if(
            sectors, [&](const JoinedSectors& s) { return s.can_take(draft, multiplicity); });
        if (before != sectors.end()) {
            before->take(std::move(draft));
        } else if (!integrate_ball(*stratum, draft, multiplicity)) {
            sectors.push_back({std::move(draft), multiplicity});
        }
    }
    for (const JoinedSectors& sector : sectors) emit(sector.all, sector.multiplicity);
    for (const std::size_t dimension : {1U, 0U}) {
        for (const auto& [basis, multiplicity] : lower.at(dimension)) {
            if (multiplicity.is_zero()) continue;
            const curves::Stratum stratum{basis, {}};
            const LeafDraft draft = state.draft_on(stratum);
            if (!integrate_ball(stratum, draft, multiplicity)) emit(draft, multiplicity);
        }
    }
}

}  // namespace topzeta::engine
