// Counting the points of a plane curve of genus 0. Its smooth model is a conic, which has q + 1 points over
// every finite field, whether or not it has one over the number field.
#pragma once

#include "euler/curves/stratum.hpp"

namespace topzeta::engine::curves {

// Nothing unless the variety is such a curve, and irreducible over C. It must be irreducible over the field,
// and in canonical_form(). The counter is asked only about finite varieties.
std::optional<PointCount> count_if_rational(const TorusVariety& variety, const Field& field,
                                            const Counter& counter, BadPrimes& bad_primes);

}  // namespace topzeta::engine::curves
