#include "euler/euler_characteristic.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "euler/canonical_form.hpp"
#include "euler/critical_points.hpp"
#include "euler/decomposition.hpp"
#include "euler/khovanskii.hpp"
#include "euler/open_system.hpp"
#include "euler/regularity.hpp"
#include "euler/torus_factors.hpp"

namespace topzeta::engine {
namespace {

using Method = Characteristic::Method;

// The work of the first turn, roughly half a second: decomposition nearly always ends long before.
constexpr std::uint64_t first_turn_budget = 50'000'000;

Characteristic by_critical_points(const TorusVariety& variety, const Field& field) {
    // Decomposition makes singular varieties, to which Huh's theorem applies only through their complements.
    return {has_regular_equations(variety, nullptr) ? characteristic_of_regular(variety, field)
                                                    : characteristic_by_complements(variety, field),
            Method::critical_points};
}

class CharacteristicByParts {
public:
    CharacteristicByParts(const Field& field, VarietyCache<Characteristic>& cache)
        : field_(field), cache_(cache) {}

    Characteristic of(const TorusVariety& variety, unsigned depth) {
        if (term_equation(variety)) return {0, Method::empty};
        if (newton_dimension(variety) < variety.variables) return {0, Method::torus_factor};
        const TorusVariety form = canonical_form(variety, ignored_);
        return cache_.find_or_compute(form, field_, [&] { return of_canonical(form, depth); });
    }

private:
    Characteristic of_canonical(const TorusVariety& variety, unsigned depth) {
        if (depth > deepest_decomposition) throw EndlessDecomposition();
        if (const std::optional<Decomposition> parts = decompose(variety, field_, ignored_)) {
            return of_sum(*parts, depth + 1);
        }
        if (is_nondegenerate(variety)) return {khovanskii_characteristic(variety), Method::khovanskii};
        return by_critical_points(variety, field_);
    }

    Characteristic of_sum(const Decomposition& parts, unsigned depth) {
        Characteristic sum{0, Method::decomposition};
        for (const Summand& summand : parts) {
            Integer product = summand.multiple;
            for (std::size_t i = 0; i < summand.factors.size() && !product.is_zero(); ++i) {
                const Characteristic factor = of(summand.factors[i], depth);
                product *= factor.value;
                sum.method = std::max(sum.method, factor.method);
            }
            sum.value += product;
        }
        return sum;
    }

    const Field& field_;
    VarietyCache<Characteristic>& cache_;
    BadPrimes ignored_;
};

}  // namespace

// Substitution raises degrees, so the parts can be harder than the whole. The two ways take turns, with
// growing budgets; the cache keeps the parts that are done.
Characteristic compute_characteristic(const TorusVariety& variety, const Field& field,
                                      VarietyCache<Characteristic>& cache) {
    const auto by_parts = [&] { return CharacteristicByParts(field, cache).of(variety, 0); };
    const auto as_a_whole = [&] { return by_critical_points(variety, field); };
    try {
        for (std::uint64_t budget = first_turn_budget;; budget *= 4) {
            if (const auto result = within_budget(budget, by_parts)) return *result;
            if (const auto result = within_budget(budget, as_a_whole)) return *result;
        }
    } catch (const EndlessDecomposition&) {
        return as_a_whole();
    }
}

}  // namespace topzeta::engine
