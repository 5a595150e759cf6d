#include "zeta/toric/evaluate.hpp"

#include <algorithm>

#include "euler/torus_factors.hpp"
#include "euler/torus_geometry.hpp"
#include "poly/operations.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {
namespace {

std::vector<InitialForm> all_initial_forms(const ToricDatum& regular) {
    std::vector<InitialForm> forms = binding_initial_forms(regular);
    ensure(forms.size() == regular.conditions.size(),
           "a datum to evaluate has a condition that is not binding");
    return forms;
}

// c(w) + w_1 + .. + w_n - gamma_1(w) - .. - gamma_r(w).
Weight weight_with_measure(Weight weight, std::size_t variables, std::span<const InitialForm> forms) {
    add_multiple(weight.constant, 1, LinearForm(variables, 1));
    for (const InitialForm& form : forms) add_multiple(weight.constant, -1, form.valuation());
    for (LinearForm& slope : weight.slopes) slope.resize(variables);
    return weight;
}

}  // namespace

void evaluate_topologically(const ToricDatum& regular, const Weight& weight, TorusGeometry& geometry,
                            const std::function<void(TopologicalPiece)>& emit,
                            const EulerObserver& observer) {
    if (regular.cone.is_empty()) return;
    const std::vector<InitialForm> forms = all_initial_forms(regular);
    const TorusVariety variety = without_torus_factor(initial_variety(regular, forms));
    if (regular.cone.dimension() + variety.variables < regular.variables()) return;
    Integer euler_characteristic = geometry.euler_characteristic(variety, regular.field);
    if (observer) observer(variety, euler_characteristic);
    if (euler_characteristic.is_zero()) return;
    emit({regular.cone, weight_with_measure(weight, regular.variables(), forms),
          std::move(euler_characteristic)});
}

void evaluate_locally(const ToricDatum& regular, const Weight& weight, TorusGeometry& geometry,
                      BadPrimes& bad_primes, const std::function<void(LocalPiece)>& emit) {
    if (regular.cone.is_empty()) return;
    const std::vector<InitialForm> forms = all_initial_forms(regular);
    PointCount count = geometry.point_count(initial_variety(regular, forms), regular.field, bad_primes);
    if (count.uniform.is_zero() && count.named.empty()) return;
    const std::int64_t weak = std::ranges::count(regular.conditions, false, &ToricCondition::strict);
    const Monomial power_of_q{
        checked_exponent(weak + regular.straightenings - static_cast<std::int64_t>(regular.variables()))};
    count.uniform = count.uniform.times_term(power_of_q);
    for (auto& entry : count.named) entry.second = entry.second.times_term(power_of_q);
    emit({regular.cone, weight_with_measure(weight, regular.variables(), forms), std::move(count)});
}

}  // namespace topzeta::engine
