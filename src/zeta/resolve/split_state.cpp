#include "zeta/resolve/split_state.hpp"

#include <algorithm>

#include "base/control.hpp"

namespace topzeta::engine {

void SplitState::Form::add(const Integer& factor, const Form& other) {
    if (factor.is_zero()) return;
    add_multiple(free, factor, other.free);
    add_multiple(resolved, factor, other.resolved);
}

LinearForm SplitState::Form::on(const curves::Stratum& stratum) const {
    LinearForm form(free.size() + stratum.basis.size());
    std::ranges::copy(free, form.begin());
    for (std::size_t k = 0; k < stratum.basis.size(); ++k)
        form[free.size() + k] = dot(resolved, stratum.basis[k]);
    return form;
}

SplitState::SplitState(const State& state, const TorusQuotient& quotient)
    : quotient_(quotient),
      topological_(state.topological),
      indices_(state.index_count()),
      free_(indices_ + quotient.variables.size() - quotient.rank()),
      shared_(free_) {
    std::size_t next_index = 0;
    for (const auto& [polynomial, is_index] : state.coordinates) {
        of_coordinate_.push_back(is_index ? zero() : of_prime(polynomial));
        if (is_index) of_coordinate_.back().free[next_index++] = 1;
    }
    split_constraints(state);
    constant_ = split(state.weight.constant);
    constant_.resolved[curves::discrepancy_entry] += 1;
    for (const std::size_t x : quotient.variables)
        constant_.add(1, of_coordinate_[state.coordinate_of_variable[x]]);
    for (const LinearForm& slope : state.weight.slopes) slopes_.push_back(split(slope));
}

SplitState::Form SplitState::zero() const {
    return {LinearForm(free_), LinearForm(curves::first_curve_entry + quotient_.primes.size())};
}

SplitState::Form SplitState::of_monomial(FormView exponents) const {
    Form form = zero();
    for (std::size_t j = 0; j < exponents.size(); ++j)
        (j < quotient_.rank() ? form.resolved[j] : form.free[indices_ + j - quotient_.rank()]) = exponents[j];
    return form;
}

SplitState::Form SplitState::of_prime(const Factored& prime) const {
    std::size_t i = 0;
    if (prime->size() == 1) {
        while (quotient_.variables.at(i) != prime->variable) ++i;
        LinearForm column;
        for (std::size_t j = 0; j < quotient_.valuations.rows(); ++j)
            column.push_back(quotient_.valuations(j, i));
        return of_monomial(column);
    }
    while (!same(quotient_.primes.at(i), prime)) ++i;
    Form form = of_monomial(quotient_.monomials[i]);
    form.resolved[curves::first_curve_entry + i] = 1;
    return form;
}

SplitState::Form SplitState::split(FormView form) const {
    Form result = zero();
    for (std::size_t c = 0; c < form.size(); ++c) result.add(form[c], of_coordinate_[c]);
    return result;
}

void SplitState::split_constraints(const State& state) {
    using enum LeafDraft::Relation;
    const auto add = [&](Form form, LeafDraft::Relation relation) {
        if (is_zero(form.resolved)) return constrain(shared_, form.free, relation);
        constraints_.emplace_back(std::move(form), relation);
    };
    const HalfOpenCone& cone = state.cone;
    for (std::size_t i = 0; i < cone.equations().rows(); ++i) add(split(cone.equations().row(i)), equal);
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i)
        add(split(cone.inequalities().row(i)), cone.is_strict(i) ? above : at_least);
    for (const auto& [polynomial, bound, strict] : state.conditions) {
        Form excess = split(-bound);
        for_each_prime(polynomial, [&](const Factored& prime, unsigned multiplicity) {
            excess.add(multiplicity, of_prime(prime));
        });
        add(std::move(excess), strict ? above : at_least);
    }
    // Those without a free part end an empty leaf before it has cost anything.
    std::stable_partition(constraints_.begin(), constraints_.end(),
                          [](const auto& entry) { return is_zero(entry.first.free); });
}

// Every coordinate of a leaf is an index, so topologically only a leaf of full dimension counts.
void SplitState::constrain(HalfOpenCone& cone, FormView form, LeafDraft::Relation relation) const {
    using enum LeafDraft::Relation;
    if (is_zero(form)) {
        if (relation == above) cone.add_inequality({}, true);
    } else if (relation == equal) {
        topological_ ? cone.add_inequality({}, true) : cone.add_equation(form);
    } else {
        cone.add_inequality(form, topological_ || relation == above);
    }
}

LeafDraft SplitState::draft_on(const curves::Stratum& stratum) const {
    spend(20 + 5 * constraints_.size());
    LeafDraft draft{stratum.basis.size(), {}, {constant_.on(stratum), {}}, stratum.from, stratum.to};
    draft.constraints.reserve(constraints_.size());
    for (const auto& [form, relation] : constraints_)
        draft.constraints.push_back({form.on(stratum), relation});
    for (const Form& slope : slopes_) draft.weight.slopes.push_back(slope.on(stratum));
    return draft;
}

std::optional<HalfOpenCone> SplitState::cone_of(const LeafDraft& draft) {
    std::optional<HalfOpenCone>& base = base_cones_.at(draft.new_indices);
    if (!base) {
        base = shared_;
        for (std::size_t k = 0; k < draft.new_indices; ++k) base->append_coordinate();
        if (draft.new_indices == 1) base->add_inequality(coordinate_form(free_ + 1, free_), true);
    }
    std::array<LinearForm, 2> sides;
    std::vector<FormView> positive;
    positive.reserve(draft.constraints.size() + sides.size());
    for (std::size_t k = 0; draft.new_indices == 2 && k < sides.size(); ++k) {
        sides[k].resize(free_ + 2);
        std::ranges::copy(k == 0 ? ahead_of(draft.from) : -ahead_of(draft.to), sides[k].end() - 2);
        positive.emplace_back(sides[k]);
    }
    if (topological_) {  // as in constrain()
        for (const auto& [form, relation] : draft.constraints) {
            const bool vanishes = is_zero(form);
            if (relation == (vanishes ? LeafDraft::Relation::above : LeafDraft::Relation::equal))
                return std::nullopt;
            if (!vanishes) positive.emplace_back(form);
        }
        return base->where_positive(positive);
    }
    HalfOpenCone cone = *base;
    for (const FormView side : positive) cone.add_inequality(side, true);
    for (std::size_t i = 0; i < draft.constraints.size() && !cone.is_empty(); ++i)
        constrain(cone, draft.constraints[i].form, draft.constraints[i].relation);
    return cone.is_empty() ? std::nullopt : std::optional(std::move(cone));
}

}  // namespace topzeta::engine
