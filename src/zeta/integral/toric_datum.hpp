// Toric data (section 3.1): the points x of a torus over a p-adic field whose valuations lie in a half-open
// cone, and at which some Laurent polynomials are integral.
//
// Two departures from the paper let elimination hand over any of its states. A condition may be strict, and
// the cone need not lie in the orthant: it may even contain lines, as long as the integral converges.
#pragma once

#include "poly/laurent_polynomial.hpp"
#include "zeta/integral/piece.hpp"

namespace topzeta::engine {

// v(polynomial) >= 0, or v(polynomial) > 0 if strict.
struct ToricCondition {
    LaurentPolynomial polynomial;
    bool strict = false;

    friend bool operator==(const ToricCondition&, const ToricCondition&) = default;
};

struct ToricDatum {
    HalfOpenCone cone{0};  // one coordinate for each variable
    std::vector<ToricCondition> conditions;
    Field field;
    unsigned depth = 0;           // the steps above it that failed to lower the weight (section 7.3)
    unsigned straightenings = 0;  // each multiplies the measure by q: see straighten.hpp

    std::size_t variables() const { return cone.ambient_dimension(); }
    bool is_trivial() const { return cone.is_empty(); }
    ToricDatum on(HalfOpenCone part) const {
        return {std::move(part), conditions, field, depth, straightenings};
    }
    std::size_t terms() const {
        std::size_t count = 0;
        for (const ToricCondition& condition : conditions) count += condition.polynomial.size();
        return count;
    }
};

// The integral of q^-c(v(x)) over a toric datum, for the Haar measure (section 3.2).
struct ToricIntegral {
    ToricDatum datum;
    Weight weight;
    std::vector<std::string> names;  // of the variables
};

}  // namespace topzeta::engine
