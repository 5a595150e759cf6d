// The regularity test (section 5.3), and the search for the source of a singularity (section 7.3).
//
// The paper asks that the initial forms of every subset J of the conditions cut out a smooth variety of
// codimension |J|. Here the conditions are binding, so every point of the datum reduces to a common zero of
// all initial forms, and only that one variety has to be smooth. More data are regular in this sense.
#pragma once

#include "euler/torus_geometry.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {

inline bool is_regular(const ToricDatum& balanced, TorusGeometry& geometry) {
    return geometry.is_regular(initial_variety(balanced, binding_initial_forms(balanced)), balanced.field);
}

// The same for some of the conditions.
bool is_regular(const ToricDatum& datum, std::span<const InitialForm> forms, TorusGeometry& geometry,
                BadPrimes* bad_primes = nullptr);

// Of forms that are not regular, a subset that is not regular either, but becomes so without any one member.
std::vector<InitialForm> singular_subset(const ToricDatum& datum, std::vector<InitialForm> forms,
                                         TorusGeometry& geometry);

}  // namespace topzeta::engine
