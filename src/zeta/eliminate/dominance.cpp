#include "zeta/eliminate/dominance.hpp"

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// form += sign * v(term i of f)
void add_term(LinearForm& form, const State& state, const FactoredPolynomial& f, std::size_t i, int sign) {
    const MonomialView exponents = f.expanded.exponents(i);
    for (const std::uint32_t k : f.occurring) {
        if (exponents[k] != 0) form[state.coordinate_of_variable[k]] += sign * exponents[k];
    }
    if (state.knows_constants())
        add_multiple(form, sign, state.valuation_of_constant(f.expanded.coefficient(i)));
}

// The term among `terms` that is strictly least on the whole cone.
std::optional<std::size_t> dominating_term(const State& state, const FactoredPolynomial& f,
                                           std::span<const std::size_t> terms) {
    const auto is_less = [&](std::size_t i, std::size_t j) {
        LinearForm difference(state.coordinates.size());
        add_term(difference, state, f, j, 1);
        add_term(difference, state, f, i, -1);
        return state.cone.is_positive(difference);
    };
    std::size_t least = 0;
    for (std::size_t k = 1; k < terms.size(); ++k) {
        if (is_less(terms[k], terms[least])) least = k;
    }
    for (std::size_t k = 0; k < terms.size(); ++k) {
        if (k != least && !is_less(terms[least], terms[k])) return std::nullopt;
    }
    return terms[least];
}

}  // namespace

Factored without_dominated_terms(State& state, const Factored& f, FormView bound, bool strict,
                                 PolynomialCache& cache) {
    spend(10 + 10 * f->size());
    LinearForm excess(state.coordinates.size());
    add_multiple(excess, -1, bound);
    SmallVector<std::size_t, 32> kept;
    for (std::size_t i = 0; i < f->size(); ++i) {
        add_term(excess, state, *f, i, 1);
        if (!state.cone.implies(excess, strict)) kept.push_back(i);
        add_term(excess, state, *f, i, -1);
    }
    if (kept.size() > 1) {
        if (const auto term = dominating_term(state, *f, kept)) kept = {*term};
    }
    if (kept.size() == f->size()) return nullptr;
    // The coefficient of a term that stands alone becomes the unit of the result, which value() records.
    if (!state.knows_constants()) {
        for (const Number& c : f->expanded.coefficients()) state.require_integral(c);
    }
    return cache.factored(
        f->expanded.select_terms([&](std::size_t i) { return std::ranges::binary_search(kept, i); }));
}

}  // namespace topzeta::engine
