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

std::string polynomial_in_x(const LaurentPolynomial& f) {
    return to_string(f, std::vector<std::string>(f.variables(), "x"));
}

std::string splitting_condition(const std::vector<LaurentPolynomial>& polynomials,
                                const SplittingType& type) {
    std::vector<std::string> clauses;
    for (std::size_t k = 0; k < type.size(); ++k) {
        std::vector<std::string> degrees;
        for (const unsigned degree : type[k]) degrees.push_back(std::to_string(degree));
        clauses.push_back(
            polynomial_in_x(polynomials[k]) +
            (degrees.size() == 1 ? " is irreducible" : " has factors of degrees " + joined(degrees)));
    }
    return joined(clauses, " and ");
}

NamedCount name_count(const std::string& name, const TorusVariety& variety) {
    NamedCount count{name, {}, {}, {}};
    if (!variety.degrees.empty()) {
        count.meaning = "1 if " + splitting_condition(variety.equations, variety.degrees) +
                        " over F_q (for q = p: modulo p), and otherwise 0";
        return count;
    }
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

std::vector<TypeOfPrime> types_of_primes(const Report& report) {
    std::vector<TypeOfPrime> types;
    if (!report.answer.deduction) return types;
    const Splitting& splitting = report.answer.deduction->splitting;
    for (const auto& [degrees, function] : splitting.cases) {
        types.push_back({splitting_condition(splitting.polynomials, degrees), degrees,
                         formula_text(function, report.variables, report.style()),
                         formula_latex(function, report.variables, report.style())});
    }
    return types;
}

std::vector<std::string> splitting_polynomials(const Report& report) {
    std::vector<std::string> texts;
    if (!report.answer.deduction) return texts;
    for (const LaurentPolynomial& f : report.answer.deduction->splitting.polynomials)
        texts.push_back(polynomial_in_x(f));
    return texts;
}

std::vector<std::string> theorem_titles(const Report& report) {
    std::vector<std::string> titles;
    if (!report.answer.deduction) return titles;
    for (const Theorem& theorem : report.answer.deduction->theorems) {
        if (std::ranges::count(titles, theorem.title) == 0) titles.push_back(theorem.title);
    }
    return titles;
}

std::vector<std::string> basis_texts(const Report& report) {
    const auto* given = std::get_if<Algebra>(&report.question.problem.subject);
    if (report.answer.route.by_theorems && given != nullptr) return given->names;
    const std::optional<Basis>& basis = report.answer.route.basis;
    if (!basis) return {};
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < basis->change.rows(); ++i)
        texts.push_back(combination_text(basis->change.row(i), given->names));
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
    if (report.answer.deduction) text += "theorems: " + joined(theorem_titles(report)) + '\n';
    if (report.answer.route.basis) text += "basis: " + joined(basis_texts(report)) + '\n';
    if (const Field field = basis_field(report)) text += "field: " + minimal_polynomial_text(*field) + '\n';
    const Statistics& statistics = report.answer.statistics;
    for (std::size_t i = 0; i < statistics.counts.size(); ++i)
        text += Statistics::names[i] + (": " + std::to_string(statistics.counts[i])) + '\n';
    return text + "most_rays: " + std::to_string(statistics.most_rays) + '\n';
}

}  // namespace topzeta::engine
