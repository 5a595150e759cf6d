#include "zeta/toric/balance.hpp"

#include <algorithm>

#include "polyhedra/normal_fan.hpp"
#include "zeta/toric/constants.hpp"

namespace topzeta::engine {

bool is_balanced(const ToricDatum& datum) {
    return binding_initial_forms(datum).size() == datum.conditions.size();
}

std::vector<ToricDatum> balance(const ToricDatum& datum) {
    return balance(datum, condition_to_balance(datum, binding_initial_forms(datum)), nullptr);
}

// The one with the fewest terms, since k terms can make 2^k - k parts.
std::size_t condition_to_balance(const ToricDatum& datum, std::span<const InitialForm> binding) {
    std::optional<std::size_t> best;
    const auto terms = [&](std::size_t i) { return datum.conditions[i].polynomial.size(); };
    for (std::size_t i = 0; i < datum.conditions.size(); ++i) {
        if (std::ranges::find(binding, i, &InitialForm::condition) != binding.end()) continue;
        if (!best || terms(i) < terms(*best)) best = i;
    }
    return best.value();
}

std::vector<ToricDatum> balance(const ToricDatum& datum, std::size_t condition, BadPrimes* bad_primes) {
    const auto& [f, strict] = datum.conditions[condition];
    require_unit_coefficients(f, bad_primes);
    std::vector<ToricDatum> parts;

    ToricDatum satisfied = datum;
    for (std::size_t i = 0; i < f.size(); ++i) satisfied.cone.add(term_inequality(f, i, strict));
    satisfied.conditions.erase(satisfied.conditions.begin() + static_cast<std::ptrdiff_t>(condition));
    if (!satisfied.cone.is_empty()) parts.push_back(std::move(satisfied));

    for (std::size_t first = 0; first + 1 < f.size(); ++first) {
        HalfOpenCone violated = datum.cone;
        violated.add(term_inequality(f, first, strict).opposite());
        for (NormalCone& part : normal_cones_at(std::move(violated), f, first)) {
            if (part.terms.size() > 1) parts.push_back(datum.on(std::move(part.cone)));
        }
    }
    return parts;
}

}  // namespace topzeta::engine
