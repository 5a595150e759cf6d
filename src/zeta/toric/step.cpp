#include "zeta/toric/step.hpp"

#include <algorithm>

#include "zeta/integral/step_budget.hpp"
#include "zeta/toric/balance.hpp"
#include "zeta/toric/prune.hpp"
#include "zeta/toric/reduce.hpp"
#include "zeta/toric/regularity.hpp"
#include "zeta/toric/simplify.hpp"
#include "zeta/toric/straighten.hpp"

namespace topzeta::engine {
namespace {

// Up to this depth Reduce may lengthen a datum, as it does in section 9.1. If it has to do so again, it is
// mostly expanding a power series, which straightening sums at once.
constexpr unsigned trusted_depth = 1;

ToricStep split(ToricStep::Kind kind, std::vector<ToricDatum> children,
                std::span<const InitialForm> culprits) {
    ToricStep step{kind, {}, std::move(children), {}, {}};
    for (const InitialForm& form : culprits) step.culprits.push_back(form.condition);
    return step;
}

// Removes the cause of a singularity, if the culprits show how.
std::optional<ToricStep> mend(const ToricDatum& datum, std::span<const InitialForm> binding,
                              std::span<const InitialForm> culprits, TorusGeometry& geometry,
                              BadPrimes* bad_primes) {
    if (auto parts = reduce(datum, culprits, std::max(datum.depth, trusted_depth), bad_primes))
        return split(ToricStep::Kind::reduced, std::move(*parts), culprits);
    if (datum.depth >= max_reduction_depth) return std::nullopt;
    if (auto changed = straighten(datum, binding, culprits, geometry, bad_primes))
        return split(ToricStep::Kind::reduced, {std::move(*changed)}, culprits);
    return std::nullopt;
}

// Nothing is left to balance. Suspects all conditions but those that merely fix a residue, and then lets
// Reduce go as deep as it may.
ToricStep last_resort(const ToricDatum& datum, std::span<const InitialForm> binding,
                      std::span<const InitialForm> culprits, TorusGeometry& geometry, BadPrimes* bad_primes) {
    std::vector<InitialForm> suspects(binding.begin(), binding.end());
    std::erase_if(suspects, [&](const InitialForm& form) { return datum.cone.is_zero(form.valuation()); });
    if (auto step = mend(datum, binding, suspects, geometry, bad_primes)) return std::move(*step);
    if (auto parts = reduce(datum, binding, std::max(datum.depth, max_reduction_depth), bad_primes))
        return split(ToricStep::Kind::reduced, std::move(*parts), binding);

    ToricStep failure = split(ToricStep::Kind::failed, {}, culprits);
    if (datum.depth >= max_reduction_depth) {
        failure.reason = "a piece is still singular after " + std::to_string(max_reduction_depth) +
                         " reductions that did not shorten it";
    } else if (culprits.size() == 1) {
        failure.reason =
            "an initial form defines a singular hypersurface, and no change of variables is found for it";
    } else {
        failure.reason =
            "initial forms meet singularly, and neither a reduction nor a change of variables is found";
    }
    return failure;
}

ToricStep step_on_simple(const ToricDatum& datum, TorusGeometry& geometry, BadPrimes* bad_primes) {
    if (datum.cone.is_empty()) return {};

    const std::vector<InitialForm> pair = proportional_conditions(datum);
    if (auto parts = reduce(datum, pair, datum.depth, bad_primes))
        return split(ToricStep::Kind::reduced, std::move(*parts), pair);

    const std::vector<InitialForm> binding = binding_initial_forms(datum);
    const bool balanced = binding.size() == datum.conditions.size();
    if (!is_regular(datum, binding, geometry, balanced ? bad_primes : nullptr)) {
        const std::vector<InitialForm> culprits = singular_subset(datum, binding, geometry);
        if (auto step = mend(datum, binding, culprits, geometry, bad_primes)) return std::move(*step);
        if (balanced) return last_resort(datum, binding, culprits, geometry, bad_primes);
    }
    if (balanced) return split(ToricStep::Kind::regular, {}, {});

    const std::size_t condition = condition_to_balance(datum, binding);
    return {ToricStep::Kind::balanced, {}, balance(datum, condition, bad_primes), {condition}, {}};
}

}  // namespace

// A piece that reductions keep lengthening is not worth the last resort: each step takes longer than all
// before it.
ToricStep toric_step(ToricDatum datum, TorusGeometry& geometry, BadPrimes* bad_primes) {
    auto step = within_budget(datum.depth > trusted_depth ? step_work : last_resort_work, [&] {
        ToricDatum simple = datum;
        do {
            simple = simplify(std::move(simple), bad_primes);
        } while (bad_primes == nullptr && prune(simple));
        ToricStep result = step_on_simple(simple, geometry, bad_primes);
        result.simple = std::move(simple);
        return result;
    });
    if (step) return std::move(*step);
    return {ToricStep::Kind::failed, std::move(datum), {}, {}, "a piece is too large for one step"};
}

}  // namespace topzeta::engine
