#include "zeta/audit/invariants.hpp"

#include "algebra/structure.hpp"
#include "poly/univariate.hpp"
#include "zeta/audit/hurwitz.hpp"

namespace topzeta::engine {
namespace {

Univariate dense_in_s(const LaurentPolynomial& f) { return specialise(f, 0, std::vector<Number>(1)); }

// For zeta = f / (s^k g): the coefficient of s^(k-1) in the power series f / g.
Rational residue_at_origin(const RationalFunction& zeta, std::size_t k) {
    if (k == 0) return 0;
    Univariate series = dense_in_s(zeta.numerator());
    series.resize(k);
    const Univariate denominator = dense_in_s(zeta.denominator());
    for (std::size_t n = 0; n < k; ++n) {
        for (std::size_t j = 1; j <= n && k + j < denominator.size(); ++j)
            series[n] -= denominator[k + j] * series[n - j];
        series[n] /= denominator[k];
    }
    return series.back().rational();
}

// Whether the operators and the multiplications that matter generate a nilpotent algebra together.
bool is_nilpotent_problem(const CountingProblem& problem) {
    return has_nilpotent_operators(
        as_subalgebra_problem(as_subalgebra_problem(problem.algebra, problem.kind), Subobjects::ideals));
}

std::vector<Conjecture> test_conjectures(const Problem& problem, const RationalFunction& zeta,
                                         const Invariants& invariants, unsigned order_at_zero) {
    std::vector<Conjecture> conjectures = {
        {"degree", "degree -d"},
        {"pole_at_zero", "a pole at 0"},
        {"residue_at_zero", "if nilpotent, simple with residue (-1)^(d-1)/(d-1)!"},
        {"zeros", "zeros in 0 < Re s < d - 1"}};
    const auto* counting = std::get_if<CountingProblem>(&problem.subject);
    const auto d = static_cast<std::int64_t>(problem.rank());
    if (d == 0 || counting->algebra.blocks.size() > 1 || zeta.is_zero()) return conjectures;

    const auto verdict = [](bool fits) { return fits ? Verdict::fits : Verdict::fails; };
    Rational residue = 1;
    for (std::int64_t k = 1; k < d; ++k) residue /= -k;
    conjectures[0].verdict = verdict(invariants.degree == -d);
    conjectures[1].verdict = verdict(order_at_zero > 0);
    if (is_nilpotent_problem(*counting))
        conjectures[2].verdict = verdict(order_at_zero == 1 && invariants.residue_at_zero == residue);
    conjectures[3].verdict = verdict(zeros_lie_in_strip(zeta.numerator(), 0, d - 1));
    return conjectures;
}

}  // namespace

std::optional<Invariants> invariants_of(const Problem& problem, const RationalFunction& zeta) {
    if (problem.local || problem.weights() != 1) return std::nullopt;
    Invariants invariants;
    const auto order_at_zero = static_cast<unsigned>(zeta.denominator().monomial_content()[0]);
    invariants.residue_at_zero = residue_at_origin(zeta, order_at_zero);

    const auto d = static_cast<std::int64_t>(problem.rank());
    const LaurentPolynomial denominator = zeta.denominator();
    if (!zeta.is_zero()) invariants.degree = zeta.numerator().degree(0) - denominator.degree(0);
    if (std::holds_alternative<CountingProblem>(problem.subject)) {
        if (!invariants.degree || *invariants.degree < -d) invariants.at_infinity = 0;
        if (invariants.degree == -d)
            invariants.at_infinity =
                (zeta.numerator().coefficient(0) / denominator.coefficient(0)).rational();
    }
    invariants.conjectures = test_conjectures(problem, zeta, invariants, order_at_zero);
    return invariants;
}

}  // namespace topzeta::engine
