#include "io/report/report.hpp"

#include <numeric>

#include "arith/valuation.hpp"
#include "poly/operations.hpp"
#include "zeta/evaluate/local_at_prime.hpp"

namespace topzeta::engine {
namespace {

std::vector<std::string> variable_names(const Problem& problem, std::size_t named_counts) {
    std::vector<std::string> names;
    if (problem.local && problem.prime.is_zero()) names.emplace_back("q");
    for (std::size_t j = 1; j <= problem.weights(); ++j)
        names.push_back((problem.local ? "t" : "s") + (problem.weights() > 1 ? std::to_string(j) : ""));
    for (std::size_t i = 1; i <= named_counts; ++i) names.push_back('N' + std::to_string(i));
    return names;
}

// multiple * f, in the variables of `multiple`, of which those of f are the first.
RationalFunction widened_product(const LaurentPolynomial& multiple, const RationalFunction& f) {
    std::vector<std::size_t> same(f.variables());
    std::iota(same.begin(), same.end(), 0);
    const std::size_t n = multiple.variables();
    std::vector<Factor> denominator = {{LaurentPolynomial::constant(n, f.constant()), 1}};
    for (const auto& [g, multiplicity] : f.factors())
        denominator.push_back({rename_variables(g, n, same), multiplicity});
    return {rename_variables(f.numerator(), n, same) * multiple, denominator};
}

RationalFunction with_named_counts(const LocalZeta& zeta, std::size_t variables) {
    if (zeta.named.empty()) return zeta.uniform;
    std::vector<RationalFunction> terms = {
        widened_product(LaurentPolynomial::constant(variables, 1), zeta.uniform)};
    std::size_t next = variables - zeta.named.size();
    for (const auto& [variety, part] : zeta.named)
        terms.push_back(widened_product(LaurentPolynomial::variable(variables, next++), part));
    // In pairs, as there may be hundreds.
    for (std::size_t step = 1; step < terms.size(); step *= 2) {
        for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) terms[i] = terms[i] + terms[i + step];
    }
    return terms[0];
}

// Each splitting type keeps its own function, which a common denominator would hide.
std::string sum_over_types(const Report& report,
                           const std::function<std::string(std::size_t, const RationalFunction&)>& term) {
    std::string sum;
    for (std::size_t i = 0; const auto& [type, function] : report.answer.zeta.named)
        sum += (sum.empty() ? "" : " + ") + term(++i, function);
    return sum;
}

// The real zero of an irreducible factor: of a s + b, or of 1 - q^a t^b with t = q^-s. The other factors of a
// local denominator are cyclotomic, and have none.
std::optional<Rational> real_zero(const LaurentPolynomial& f, const Problem& problem) {
    if (!problem.prime.is_zero()) {
        if (f.size() != 2 || f.coefficient(1) > 0) return std::nullopt;
        return Rational(valuation((f.coefficient(0) / f.coefficient(1)).rational(), problem.prime),
                        f.degree(0));
    }
    if (!problem.local) {
        ensure(f.degree(0) == 1, "a pole of a topological zeta function is irrational");
        return f.is_term() ? Rational() : (-f.coefficient(1) / f.coefficient(0)).rational();
    }
    if (f.size() != 2 || f.coefficient(0) != -f.coefficient(1) || !f.involves(1)) return std::nullopt;
    const Monomial y = monomial_quotient(f.exponents(0), f.exponents(1));
    return Rational(y[0], y[1]);
}

}  // namespace

Report::Report(Question asked, Answer found)
    : question(std::move(asked)),
      answer(std::move(found)),
      variables(variable_names(question.problem, answer.zeta.named.size())),
      bad_primes(question.bad_primes) {
    function = as_printed(with_named_counts(answer.zeta, variables.size()));
    bad_primes.merge(answer.bad_primes);
}

bool Report::has_indicators() const {
    return !answer.zeta.named.empty() && !answer.zeta.named[0].first.degrees.empty();
}

std::string Report::text() const {
    if (!has_indicators() || !answer.zeta.uniform.is_zero())
        return formula_text(function, variables, style());
    return sum_over_types(*this, [&](std::size_t number, const RationalFunction& f) {
        const std::string text = formula_text(f, variables, style());
        return 'N' + std::to_string(number) + (text.starts_with("1/") ? text.substr(1) : "*(" + text + ')');
    });
}

std::string Report::latex() const {
    if (!has_indicators() || !answer.zeta.uniform.is_zero())
        return formula_latex(function, variables, style());
    return sum_over_types(*this, [&](std::size_t number, const RationalFunction& f) {
        return "N_{" + std::to_string(number) + "} " + formula_latex(f, variables, style());
    });
}

DenominatorStyle Report::style() const {
    return question.problem.local && question.topic != "points" ? DenominatorStyle::binomial
                                                                : DenominatorStyle::irreducible;
}

RationalFunction Report::as_printed(const RationalFunction& f) const {
    if (question.problem.prime.is_zero()) return f;
    ensure(holds_at(answer.bad_primes, question.problem.prime) && answer.zeta.named.empty() &&
               !f.numerator().involves(0) && !f.denominator().involves(0),
           "an answer is not one for its prime");
    std::vector<std::size_t> places(f.variables());
    std::iota(places.begin() + 1, places.end(), 0);
    return image_of(
        f, [&](const LaurentPolynomial& g) { return rename_variables(g, variables.size(), places); });
}

std::optional<std::vector<RealPole>> real_poles(const Report& report) {
    if (report.question.problem.weights() > 1) return std::nullopt;
    std::vector<RealPole> poles;
    for (const auto& [f, multiplicity] : report.function.factors()) {
        if (const auto zero = real_zero(f, report.question.problem)) poles.push_back({*zero, multiplicity});
    }
    std::ranges::sort(poles, {}, &RealPole::value);
    return poles;
}

}  // namespace topzeta::engine
