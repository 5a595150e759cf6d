// The plainest main loop and sum, so that the tests of this folder rest on no other part of the layer.
#pragma once

#include "euler/torus_geometry.hpp"
#include "polyhedra/face_descent.hpp"
#include "zeta/toric/evaluate.hpp"
#include "zeta/toric/step.hpp"

namespace topzeta::engine::stage_one {

// Nothing if a step fails.
inline std::optional<std::vector<ToricDatum>> regular_data(ToricDatum datum, TorusGeometry& geometry,
                                                           BadPrimes* bad_primes) {
    std::vector<ToricDatum> regular;
    std::vector<ToricDatum> pending{std::move(datum)};
    while (!pending.empty()) {
        ToricStep step = toric_step(std::move(pending.back()), geometry, bad_primes);
        pending.pop_back();
        if (step.kind == ToricStep::Kind::failed) return std::nullopt;
        if (step.kind == ToricStep::Kind::regular) regular.push_back(std::move(step.simple));
        for (ToricDatum& child : step.children) pending.push_back(std::move(child));
    }
    return regular;
}

// The topological zeta function at one value of its one variable. Without `bad_primes`, the steps prune.
inline std::optional<Rational> topological_value(const ToricIntegral& integral, const Integer& s,
                                                 BadPrimes* bad_primes = nullptr) {
    TorusGeometry geometry;
    const auto regular = regular_data(integral.datum, geometry, bad_primes);
    if (!regular) return std::nullopt;
    Rational sum;
    const auto add = [&](TopologicalPiece piece) {
        add_multiple(piece.weight.constant, s, piece.weight.slopes[0]);
        sum += evaluate_descent(
            descend(piece.cone), Rational(piece.multiplicity),
            [](const Integer& height, const Rational& x) { return x * height; },
            [&](const Rational& x, std::size_t ray) {
                return x / dot(piece.cone.rays().vector(ray), piece.weight.constant);
            });
    };
    for (const ToricDatum& datum : *regular) evaluate_topologically(datum, integral.weight, geometry, add);
    return sum;
}

}  // namespace topzeta::engine::stage_one
