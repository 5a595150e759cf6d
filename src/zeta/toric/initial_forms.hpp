// What a cone says about a condition (section 5.2).
//
// A polynomial is balanced on a cone if its initial form is the same throughout. To the paper's terms we add
// one: a balanced condition is binding if its initial terms violate it everywhere on the cone. It can then
// hold only where they cancel, that is, where the initial form vanishes modulo p.
#pragma once

#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// The initial form of f != 0 on a cone that is not empty; nothing if f is not balanced there.
std::optional<LaurentPolynomial> balanced_initial_form(const LaurentPolynomial& f, const HalfOpenCone& cone);

// Where term i of f, on its own, would satisfy a condition.
inline Inequality term_inequality(const LaurentPolynomial& f, std::size_t i, bool strict) {
    return {form_of(f.exponents(i)), strict};
}

// A binding condition, by its position in the datum.
struct InitialForm {
    std::size_t condition = 0;
    LaurentPolynomial polynomial;

    // Of each of its terms, on the cone.
    LinearForm valuation() const { return form_of(polynomial.exponents(0)); }
};

// Those of the binding conditions, in order.
std::vector<InitialForm> binding_initial_forms(const ToricDatum& datum);

// Their common zeros in the torus.
TorusVariety initial_variety(const ToricDatum& datum, std::span<const InitialForm> forms);

}  // namespace topzeta::engine
