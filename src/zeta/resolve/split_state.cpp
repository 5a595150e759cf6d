#include "zeta/resolve/split_state.hpp"

#include <algorithm>

#include "base/control.hpp"

namespace topzeta::engine {

void SplitState::Form::add(const Integer& factor, const Form& other) {
    if (factor.is_zero()) return;
    add_multiple(free, factor, other.free);
    add_multiple(resolved, factor, other.resolved);
}

void SplitState::Form::write_on(const curves::Stratum& stratum, LinearForm& form) const {
    form = free;
    for (const LinearForm& valuations : stratum.basis) form.push_back(dot(resolved, valuations));
}

SplitState::SplitState(const State& state, const TorusQuotient& quotient)
    : quotient_(quotient),
      topological_(state.topological),
      indices_(state.index_count()),
      free_(indices_ + quotient.variables.size() - quotient.rank()) {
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
    const std::size_t most =
        state.cone.equations().rows() + state.cone.inequalities().rows() + state.conditions.size();
    std::vector<LeafDraft::Constraint> shared;
    shared.reserve(most);
    constraints_.reserve(most);
    const auto add = [&](Form&& form, LeafDraft::Relation relation) {
        if (is_zero(form.resolved)) return shared.push_back({std::move(form.free), relation});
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
    base_cones_[0] = constrained(HalfOpenCone(free_), {}, shared);
    if (topological_) return;
    // Those without a free part end an empty leaf before it has cost anything.
    std::stable_partition(constraints_.begin(), constraints_.end(),
                          [](const auto& entry) { return is_zero(entry.first.free); });
}

// Every coordinate of a leaf is an index, so topologically only a leaf of full dimension counts.
std::optional<HalfOpenCone> SplitState::constrained(
    const HalfOpenCone& cone, std::span<const LinearForm> positive,
    std::span<const LeafDraft::Constraint> constraints) const {
    using enum LeafDraft::Relation;
    if (topological_) {
        std::vector<FormView> forms;
        forms.reserve(positive.size() + constraints.size());
        forms.assign(positive.begin(), positive.end());
        for (const auto& [form, relation] : constraints) {
            const bool vanishes = is_zero(form);
            if (relation == (vanishes ? above : equal)) return std::nullopt;
            if (!vanishes) forms.emplace_back(form);
        }
        return cone.where_positive(forms);
    }
    HalfOpenCone part = cone;
    for (const LinearForm& form : positive) part.add_inequality(form, true);
    for (const auto& [form, relation] : constraints)
        relation == equal ? part.add_equation(form) : part.add_inequality(form, relation == above);
    return part.is_empty() ? std::nullopt : std::optional(std::move(part));
}

LeafDraft SplitState::draft_on(const curves::Stratum& stratum) const {
    spend(20 + 4 * constraints_.size());
    LeafDraft draft{stratum.basis.size(), {}, {}, stratum.from, stratum.to};
    draft.constraints.reserve(constraints_.size());
    for (const auto& [form, relation] : constraints_) {
        draft.constraints.emplace_back().relation = relation;
        form.write_on(stratum, draft.constraints.back().form);
    }
    constant_.write_on(stratum, draft.weight.constant);
    for (const Form& slope : slopes_) slope.write_on(stratum, draft.weight.slopes.emplace_back());
    return draft;
}

std::optional<HalfOpenCone> SplitState::cone_of(const LeafDraft& draft) {
    if (!base_cones_[0]) return std::nullopt;
    std::optional<HalfOpenCone>& base = base_cones_.at(draft.new_indices);
    if (!base) {
        base = base_cones_[0];
        for (std::size_t k = 0; k < draft.new_indices; ++k) base->append_coordinate();
        if (draft.new_indices == 1) base->add_inequality(coordinate_form(free_ + 1, free_), true);
    }
    if (draft.new_indices < 2) return constrained(*base, {}, draft.constraints);
    std::array<LinearForm, 2> sides{LinearForm(free_ + 2), LinearForm(free_ + 2)};
    std::ranges::copy(ahead_of(draft.from), sides[0].end() - 2);
    std::ranges::copy(-ahead_of(draft.to), sides[1].end() - 2);
    return constrained(*base, sides, draft.constraints);
}

}  // namespace topzeta::engine
