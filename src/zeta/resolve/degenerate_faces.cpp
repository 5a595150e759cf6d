#include "zeta/resolve/degenerate_faces.hpp"

#include <algorithm>

#include "euler/curves/special_points.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/extend_field.hpp"
#include "zeta/resolve/torus_quotient.hpp"

namespace topzeta::engine {
namespace {

// The terms of f that are least on the whole cone.
LaurentPolynomial least_terms_on_cone(const State& state, const LaurentPolynomial& f) {
    std::vector<LinearForm> terms;
    terms.reserve(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) terms.push_back(state.valuation_of_monomial(f.exponents(i)));
    const LinearForm inside = state.cone.interior_point();
    const LinearForm least =
        *std::ranges::min_element(terms, {}, [&](const LinearForm& a) { return dot(a, inside); });
    if (!std::ranges::all_of(terms,
                             [&](const LinearForm& a) { return state.cone.is_nonnegative(a - least); }))
        return LaurentPolynomial(f.variables());
    return f.select_terms([&](std::size_t i) { return state.cone.is_zero(terms[i] - least); });
}

// The cone may know that an atom has the valuation of its terms.
bool never_cancels(const State& state, const Factored& h) {
    const std::size_t atom = state.find_atom(h);
    return atom != State::none &&
           state.cone.is_nonnegative(state.valuation_of_monomial(h->expanded.exponents(0)) -
                                     coordinate_form(atom + 1, atom));
}

void add_singular_fibres(std::vector<Factored> primes, const State& state, PolynomialCache& cache,
                         std::vector<Factored>& found) {
    const std::optional<TorusQuotient> plane = plane_quotient(std::move(primes));
    if (!plane || plane->rank() != 2 || !curves::are_special_points_in_reach(plane->curves)) return;
    const auto [axis, fibres] =
        curves::singular_fibres(plane->curves, state.field, max_extension_degree / degree(state.field));
    for (const Univariate& fibre : fibres)
        found.push_back(cache.factored(normalised(at_monomial(fibre, plane->monomial_t(axis)))));
}

}  // namespace

std::vector<Factored> degenerate_factors(const State& state, PolynomialCache& cache) {
    std::vector<Factored> seen;
    std::vector<Factored> found;
    std::vector<std::vector<Factored>> faces;
    const auto is_among = [](const std::vector<Factored>& list, const Factored& h) {
        return std::ranges::any_of(list, [&](const Factored& other) { return same(other, h); });
    };
    for (const Factored& prime : state.prime_polynomials()) {
        if (prime->size() < 2) continue;
        const LaurentPolynomial face = least_terms_on_cone(state, prime->expanded);
        if (face.size() < 2) continue;
        faces.emplace_back();
        for_each_prime(cache.factored(face), [&](const Factored& h, unsigned multiplicity) {
            if (h->size() < 2 || never_cancels(state, h)) return;
            faces.back().push_back(h);
            const bool is_known = is_among(seen, h);
            if ((is_known || multiplicity > 1) && !is_among(found, h)) found.push_back(h);
            if (!is_known) seen.push_back(h);
        });
    }
    std::ranges::stable_sort(found, {}, &FactoredPolynomial::size);
    for (std::vector<Factored>& face : faces) add_singular_fibres(std::move(face), state, cache, found);
    std::erase_if(found, [&](const Factored& h) { return never_cancels(state, h); });
    return found;
}

}  // namespace topzeta::engine
