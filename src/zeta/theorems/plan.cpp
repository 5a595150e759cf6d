#include "zeta/theorems/plan.hpp"

#include "algebra/split/fields.hpp"
#include "arith/valuation.hpp"
#include "euler/named_varieties.hpp"
#include "poly/operations.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/splitting_types.hpp"

namespace topzeta::engine::theorems {
namespace {

RationalFunction product_of_factors(const Plan& plan, const Situation& situation) {
    RationalFunction product = constant(plan.local, 1);
    for (const auto& factor : plan.factors) product = product * factor(situation);
    return product;
}

// The product is affine in the one part that has named counts.
LocalZeta with_counts_of_part(const Plan& plan, const std::vector<Answer>& answers, std::size_t part,
                              std::vector<RationalFunction> values, ThreadPool& pool) {
    const SplittingType type = {{1}};
    const auto with = [&](const RationalFunction& value) {
        values[part] = value;
        return product_of_factors(plan, {true, type, values, pool});
    };
    LocalZeta zeta{with(answers[part].zeta.uniform), {}};
    const RationalFunction correction = constant(true, -1) * with(constant(true, 0));
    for (const auto& [variety, function] : answers[part].zeta.named)
        zeta.named.emplace_back(variety, with(function) + correction);
    return zeta;
}

Reduction::Value value_of(const Plan& plan, const std::vector<Answer>& answers, ThreadPool& pool) {
    std::vector<RationalFunction> values;
    std::vector<std::size_t> not_uniform;
    for (const Answer& answer : answers) {
        if (!answer.zeta.named.empty()) not_uniform.push_back(values.size());
        values.push_back(answer.zeta.uniform);
    }
    if (!not_uniform.empty()) {
        if (not_uniform.size() > 1 || plan.fields.size() > 1)
            throw GaveUp("the named counts of a part do not combine with the rest");
        return {with_counts_of_part(plan, answers, not_uniform[0], values, pool), {}, plan.bad_primes};
    }
    if (!plan.local || plan.fields.size() == 1) {
        SplittingType split;
        for (const LaurentPolynomial& f : plan.fields) split.emplace_back(f.degree(0), 1);
        return {{product_of_factors(plan, {plan.local, split, values, pool}), {}}, {}, plan.bad_primes};
    }
    return by_splitting_type({plan.fields.begin() + 1, plan.fields.end()}, plan.bad_primes,
                             [&](SplittingType type) {
                                 type.insert(type.begin(), std::vector<unsigned>{1});
                                 return product_of_factors(plan, {true, type, values, pool});
                             });
}

}  // namespace

std::size_t Plan::add_field(const Univariate& polynomial) {
    if (polynomial.size() == 2) return rationals;
    for (const Number& c : polynomial) bad_primes.require_integral(c);
    if (local) bad_primes.require_unit(discriminant(polynomial));
    LaurentPolynomial f = normalised(at_monomial(polynomial, Monomial{1}));
    // Equal quadratic fields get equal names, and those that the integrals give them.
    if (local && f.degree(0) == 2) f = name_of({1, {f}}, bad_primes).equations.at(0);
    const auto number = static_cast<std::size_t>(std::ranges::find(fields, f) - fields.begin());
    if (number == fields.size()) fields.push_back(std::move(f));
    return number;
}

std::size_t Plan::add_part(const Kind& kind, Algebra algebra, std::vector<std::int64_t> parameters) {
    const Integer own_prime =
        algebra.field ? 0 : prime;  // over a field, the function is needed at powers of q
    parts.push_back({&kind, std::move(algebra), local, own_prime, std::move(parameters)});
    return parts.size() - 1;
}

void Plan::multiply_by_part(const Kind& kind, Algebra algebra, std::size_t field) {
    factors.emplace_back([field, part = add_part(kind, std::move(algebra))](const Situation& situation) {
        return over_primes(situation.parts[part], situation.degrees[field]);
    });
}

bool Plan::accept(const BadPrimes& primes) {
    if (!prime.is_zero() && !holds_at(primes, prime)) return false;
    bad_primes.merge(primes);
    return true;
}

void Plan::cite(std::string title, std::string statement) {
    if (std::ranges::count(theorems, statement, &Theorem::statement) == 0)
        theorems.push_back({std::move(title), std::move(statement)});
}

std::string field_text(const Plan& plan, std::size_t field) {
    if (field == Plan::rationals) return "Q";
    return "Q[x]/(" + to_string(plan.fields[field], std::vector<std::string>{"x"}) + ')';
}

Reduction as_reduction(Plan plan) {
    Reduction reduction{std::move(plan.theorems), std::move(plan.parts), {}};
    plan.theorems.clear();
    plan.parts.clear();
    if (!plan.local) plan.bad_primes = {};
    reduction.combine = [plan = std::move(plan)](const std::vector<Answer>& answers, ThreadPool& pool) {
        Reduction::Value value = value_of(plan, answers, pool);
        if (!plan.prime.is_zero()) value.splitting = {};
        return value;
    };
    return reduction;
}

}  // namespace topzeta::engine::theorems
