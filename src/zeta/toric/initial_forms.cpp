#include "zeta/toric/initial_forms.hpp"

#include <algorithm>

#include "polyhedra/normal_fan.hpp"

namespace topzeta::engine {
namespace {

// If f is balanced, then one point of the cone shows its initial form.
std::optional<LaurentPolynomial> initial_form_throughout(const LaurentPolynomial& f, const HalfOpenCone& cone,
                                                         FormView point) {
    std::vector<Integer> heights(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) heights[i] = dot(form_of(f.exponents(i)), point);
    const auto lowest = static_cast<std::size_t>(std::ranges::min_element(heights) - heights.begin());
    const auto is_initial = [&](std::size_t i) { return heights[i] == heights[lowest]; };
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (i == lowest) continue;
        const LinearForm excess = term_difference(f, i, lowest);
        if (is_initial(i) ? !cone.is_zero(excess) : !cone.is_positive(excess)) return std::nullopt;
    }
    return f.select_terms(is_initial);
}

}  // namespace

std::optional<LaurentPolynomial> balanced_initial_form(const LaurentPolynomial& f, const HalfOpenCone& cone) {
    return initial_form_throughout(f, cone, cone.interior_point());
}

std::vector<InitialForm> binding_initial_forms(const ToricDatum& datum) {
    std::vector<InitialForm> forms;
    const LinearForm point = datum.cone.interior_point();
    for (std::size_t i = 0; i < datum.conditions.size(); ++i) {
        auto initial = initial_form_throughout(datum.conditions[i].polynomial, datum.cone, point);
        if (!initial) continue;
        const Inequality violated = term_inequality(*initial, 0, datum.conditions[i].strict).opposite();
        if (datum.cone.implies(violated.form, violated.strict)) forms.push_back({i, std::move(*initial)});
    }
    return forms;
}

TorusVariety initial_variety(const ToricDatum& datum, std::span<const InitialForm> forms) {
    TorusVariety variety{datum.variables(), {}};
    for (const InitialForm& form : forms) variety.equations.push_back(form.polynomial);
    return variety;
}

}  // namespace topzeta::engine
