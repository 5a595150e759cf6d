#include "zeta/toric/step.hpp"

#include "zeta/toric/balance.hpp"
#include "zeta/toric/prune.hpp"
#include "zeta/toric/reduce.hpp"
#include "zeta/toric/regularity.hpp"
#include "zeta/toric/simplify.hpp"

namespace topzeta::engine {
namespace {

// The bound of section 7.3.
constexpr unsigned max_depth = 12;

std::vector<std::size_t> conditions_of(std::span<const InitialForm> forms) {
    std::vector<std::size_t> conditions;
    for (const InitialForm& form : forms) conditions.push_back(form.condition);
    return conditions;
}

}  // namespace

ToricStep toric_step(ToricDatum datum, TorusGeometry& geometry, BadPrimes* bad_primes) {
    using enum ToricStep::Kind;
    const auto result = [&](ToricStep::Kind kind, std::vector<ToricDatum> children = {},
                            std::vector<std::size_t> culprits = {}, std::string reason = {}) {
        return ToricStep{kind, std::move(datum), std::move(children), std::move(culprits), std::move(reason)};
    };

    do {
        datum = simplify(std::move(datum), bad_primes);
    } while (bad_primes == nullptr && prune(datum));
    if (datum.cone.is_empty()) return result(empty);

    if (const auto pair = proportional_conditions(datum); !pair.empty()) {
        if (auto parts = reduce(datum, pair, bad_primes))
            return result(reduced, std::move(*parts), conditions_of(pair));
    }

    const std::vector<InitialForm> binding = binding_initial_forms(datum);
    const bool is_balanced = binding.size() == datum.conditions.size();
    if (!is_regular(datum, binding, geometry, is_balanced ? bad_primes : nullptr)) {
        const std::vector<InitialForm> culprits = singular_subset(datum, binding, geometry);
        if (datum.depth < max_depth) {
            if (auto parts = reduce(datum, culprits, bad_primes))
                return result(reduced, std::move(*parts), conditions_of(culprits));
            if (auto parts = reduce(datum, binding, bad_primes))
                return result(reduced, std::move(*parts), conditions_of(binding));
        }
        if (is_balanced)
            return result(failed, {}, conditions_of(culprits),
                          datum.depth < max_depth ? "no relation" : "depth");
    }
    if (is_balanced) return result(regular);
    const std::size_t condition = condition_to_balance(datum, binding);
    return result(balanced, balance(datum, condition, bad_primes), {condition});
}

}  // namespace topzeta::engine
