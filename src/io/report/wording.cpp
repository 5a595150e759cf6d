#include "io/report/wording.hpp"

#include "arith/prime_divisors.hpp"
#include "io/read/native_text.hpp"
#include "io/read/scope.hpp"
#include "poly/operations.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

Field field_of(const TorusVariety& variety) {
    for (const LaurentPolynomial& f : variety.equations) {
        if (Field field = f.field()) return field;
    }
    return nullptr;
}

NamedCount name_count(const std::string& name, const TorusVariety& variety) {
    NamedCount count{name, {}, {}, {}};
    const Field field = field_of(variety);
    const std::string stem = field && field->generator.starts_with('x') ? "y" : "x";
    for (std::size_t k = 1; k <= variety.variables; ++k)
        count.variables.push_back(variety.variables == 1 ? stem : stem + std::to_string(k));
    for (const LaurentPolynomial& f : variety.equations)
        count.equations.push_back(to_string(f, count.variables));
    if (variety.variables == 1 && variety.equations.size() == 1) {
        count.meaning =
            "the number of nonzero roots of " + count.equations[0] + " in F_q (for q = p: modulo p)";
    } else {
        count.meaning = "the number of solutions of " + joined(count.equations, " = ") + " = 0 with " +
                        joined(count.variables) + " nonzero in F_q";
    }
    if (field) count.meaning += ", where " + minimal_polynomial_text(*field) + " = 0";
    return count;
}

}  // namespace

std::string validity_text(const BadPrimes& bad_primes) {
    if (!bad_primes.is_bounded()) return "valid for almost all p";
    const PrimeDivisors divisors = prime_divisors(bad_primes.product());
    std::vector<std::string> exceptions;
    for (const Integer& p : divisors.primes) exceptions.push_back(p.to_string());
    if (!divisors.cofactor.is_one()) exceptions.push_back("the divisors of " + divisors.cofactor.to_string());
    return exceptions.empty() ? "valid for all p" : "valid for all p except " + joined(exceptions);
}

std::string validity_text(const Report& report) {
    if (report.question.problem.prime.is_zero()) return validity_text(report.bad_primes);
    const std::string p = report.question.problem.prime.to_string();
    return "the factor at p = " + p + ", with t = " + p + "^-s";
}

std::vector<NamedCount> named_counts(const Report& report) {
    std::vector<NamedCount> counts;
    std::size_t next = report.variables.size() - report.answer.zeta.named.size();
    for (const auto& [variety, part] : report.answer.zeta.named)
        counts.push_back(name_count(report.variables[next++], variety));
    return counts;
}

std::vector<std::string> basis_texts(const Report& report) {
    const std::optional<Basis>& basis = report.answer.route.basis;
    if (!basis) return {};
    const Algebra& algebra = std::get<Algebra>(report.question.problem.subject);
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < basis->change.rows(); ++i)
        texts.push_back(combination_text(basis->change.row(i), algebra.names));
    return texts;
}

std::string minimal_polynomial_text(const NumberField& field) {
    const Univariate coefficients(field.minimal_polynomial.begin(), field.minimal_polynomial.end());
    return to_string(at_monomial(coefficients, Monomial{1}), std::span(&field.generator, 1));
}

Field basis_field(const Report& report) {
    return report.answer.route.basis ? report.answer.route.basis->algebra.field : nullptr;
}

std::string statistics_text(const Report& report) {
    std::string text = std::string("method: ") + method_name(report.answer.route.method) + '\n';
    if (!report.answer.route.start.empty()) text += "start: " + report.answer.route.start + '\n';
    if (report.answer.route.basis) text += "basis: " + joined(basis_texts(report)) + '\n';
    if (const Field field = basis_field(report)) text += "field: " + minimal_polynomial_text(*field) + '\n';
    const Statistics& statistics = report.answer.statistics;
    for (std::size_t i = 0; i < statistics.counts.size(); ++i)
        text += Statistics::names[i] + (": " + std::to_string(statistics.counts[i])) + '\n';
    return text + "most_rays: " + std::to_string(statistics.most_rays) + '\n';
}

}  // namespace topzeta::engine
