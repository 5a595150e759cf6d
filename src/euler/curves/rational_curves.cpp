#include "euler/curves/rational_curves.hpp"

#include "euler/count_arithmetic.hpp"
#include "euler/curves/resolution.hpp"
#include "euler/curves/special_points.hpp"

namespace topzeta::engine::curves {
namespace {

struct Model {
    Places places;
    PointCount singular_points;
    BadPrimes bad_primes;
};

Model smooth_model(const std::vector<LaurentPolynomial>& curve, const Field& field, const Counter& counter) {
    const SpecialPoints special = resolve_special_points(curve, field, counter);
    Model model{{}, special.all, special.strata.bad_primes};
    model.places.add(special.strata, 0);
    Resolution resolution(curve, field, counter);
    for (std::size_t region = 0; region + 1 < resolution.regions().size(); ++region) {
        model.places.add(resolution.strata_over(region), 0);
        model.bad_primes.merge(resolution.strata_over(region).bad_primes);
    }
    return model;
}

}  // namespace

// With k conjugate components of genus g the Euler characteristic is k (2 - 2 g), and 2 only for k = 1 and g
// = 0.
std::optional<PointCount> count_if_rational(const TorusVariety& variety, const Field& field,
                                            const Counter& counter, BadPrimes& bad_primes) {
    const std::vector<LaurentPolynomial>& curve = variety.equations;
    if (variety.variables != 2 || curve.size() != 1 || !are_special_points_in_reach(curve))
        return std::nullopt;
    const Places complex = smooth_model(curve, field, {}).places;
    if (complex.characteristic + euler_characteristic_of(complex.count) != 2) return std::nullopt;
    const Model model = smooth_model(curve, field, counter);
    bad_primes.merge(model.bad_primes);
    PointCount count{torus_count(1) + constant_count(2), {}};
    add_count(count, -1, model.places.count);
    add_count(count, 1, model.singular_points);
    return count;
}

}  // namespace topzeta::engine::curves
