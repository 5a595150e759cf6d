#include "zeta/toric/reduce.hpp"

#include <algorithm>

#include "poly/operations.hpp"
#include "zeta/toric/constants.hpp"
#include "zeta/toric/regularity.hpp"
#include "zeta/toric/relation.hpp"
#include "zeta/toric/simplify.hpp"

namespace topzeta::engine {
namespace {

// The rounds of find_relation(). Few relations need more than one, and each round multiplies the cost of a
// miss.
constexpr unsigned max_rounds = 3;

// Where a multiple of `source` with the valuation of `target` may be added to it.
Inequality reducible_where(const ToricDatum& datum, const InitialForm& target, const InitialForm& source) {
    return {target.valuation() - source.valuation(),
            datum.conditions[target.condition].strict && !datum.conditions[source.condition].strict};
}

// The forms that the relation involves. Among those of equal valuation the first is reduced: weak conditions
// must come before strict ones, and it is of use to put terms before other multipliers.
std::vector<std::size_t> order_of_ties(const ToricDatum& datum, std::span<const InitialForm> forms,
                                       const Relation& relation) {
    std::vector<std::size_t> involved;
    for (std::size_t i = forms.size(); i-- > 0;) {
        if (!relation[i].is_zero()) involved.push_back(i);
    }
    std::ranges::stable_sort(involved, {}, [&](std::size_t i) {
        return std::pair(datum.conditions[forms[i].condition].strict, !relation[i].is_term());
    });
    return involved;
}

struct ReducedCondition {
    std::vector<ToricDatum> parts;
    std::size_t weight = 0;
    BadPrimes bad_primes;
};

// Nothing if no part has a condition replaced.
std::optional<ReducedCondition> reduce_by(const ToricDatum& datum, std::span<const InitialForm> forms,
                                          const Relation& relation) {
    const std::vector<std::size_t> involved = order_of_ties(datum, forms, relation);
    LaurentPolynomial combination(datum.variables());
    for (const std::size_t i : involved)
        combination += relation[i] * datum.conditions[forms[i].condition].polynomial;

    ReducedCondition reduction;
    bool replaced = false;
    for (std::size_t k = 0; k < involved.size(); ++k) {
        const std::size_t j = involved[k];
        ToricDatum part = datum;
        for (std::size_t l = 0; l < involved.size(); ++l) {
            if (l != k)
                part.cone.add_inequality(forms[j].valuation() - forms[involved[l]].valuation(), l < k);
        }
        if (part.cone.is_empty()) continue;
        if (relation[j].is_term()) {
            for (const std::size_t i : involved)
                require_integral_coefficients(relation[i] * relation[j].coefficient(0).inverse(),
                                              &reduction.bad_primes);
            part.conditions[forms[j].condition].polynomial = divide_exactly(combination, relation[j]).value();
            replaced = true;
        }
        part = simplify(std::move(part), &reduction.bad_primes);
        if (part.cone.is_empty()) continue;
        if (part.terms() >= datum.terms()) ++part.depth;
        reduction.weight += part.terms();
        reduction.parts.push_back(std::move(part));
    }
    if (!replaced) return std::nullopt;
    return reduction;
}

// The forms that may reduce the target: everywhere on the cone, or at least somewhere.
std::vector<std::size_t> sources_for(const ToricDatum& datum, std::span<const InitialForm> forms,
                                     std::size_t target, bool everywhere) {
    std::vector<std::size_t> sources;
    const auto holds = [&](const Inequality& where) { return datum.cone.implies(where.form, where.strict); };
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const Inequality where = reducible_where(datum, forms[target], forms[i]);
        if (i != target && (everywhere ? holds(where) : !holds(where.opposite()))) sources.push_back(i);
    }
    return sources;
}

// The greedy choice among one relation for each target.
std::optional<ReducedCondition> best_reduction(const ToricDatum& datum, std::span<const InitialForm> forms,
                                               bool everywhere, unsigned rounds) {
    std::optional<ReducedCondition> best;
    std::vector<std::vector<bool>> tried;
    for (std::size_t target = forms.size(); target-- > 0;) {
        const auto relation =
            find_relation(forms, target, sources_for(datum, forms, target, everywhere), rounds);
        if (!relation) continue;
        std::vector<bool> involved;
        for (const LaurentPolynomial& multiplier : *relation) involved.push_back(!multiplier.is_zero());
        if (std::ranges::find(tried, involved) != tried.end()) continue;
        auto reduction = reduce_by(datum, forms, *relation);
        if (!reduction) continue;
        tried.push_back(std::move(involved));
        if (!best || reduction->weight < best->weight) best = std::move(reduction);
    }
    return best;
}

}  // namespace

// Short relations come first, and among them those that do not split the cone.
std::optional<std::vector<ToricDatum>> reduce(const ToricDatum& datum, std::span<const InitialForm> forms,
                                              unsigned depth_bound, BadPrimes* bad_primes) {
    for (unsigned rounds = 1; rounds <= max_rounds; ++rounds) {
        for (const bool everywhere : {true, false}) {
            auto best = best_reduction(datum, forms, everywhere, rounds);
            if (!best) continue;
            const auto is_too_deep = [&](const ToricDatum& part) { return part.depth > depth_bound; };
            if (std::ranges::any_of(best->parts, is_too_deep)) return std::nullopt;
            if (bad_primes != nullptr) bad_primes->merge(best->bad_primes);
            return std::move(best->parts);
        }
    }
    return std::nullopt;
}

std::optional<std::vector<ToricDatum>> reduce(const ToricDatum& singular, TorusGeometry& geometry) {
    const std::vector<InitialForm> forms = binding_initial_forms(singular);
    auto parts = reduce(singular, singular_subset(singular, forms, geometry), max_reduction_depth, nullptr);
    return parts ? parts : reduce(singular, forms, max_reduction_depth, nullptr);
}

std::vector<InitialForm> proportional_conditions(const ToricDatum& datum) {
    std::vector<LaurentPolynomial> shapes;
    for (const ToricCondition& condition : datum.conditions)
        shapes.push_back(normalised(condition.polynomial));
    for (std::size_t j = 0; j < shapes.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            if (shapes[i] == shapes[j])
                return {{i, datum.conditions[i].polynomial}, {j, datum.conditions[j].polynomial}};
        }
    }
    return {};
}

}  // namespace topzeta::engine
