#include "zeta/kinds/representations.hpp"

#include "algebra/count/orbits.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "poly/operations.hpp"
#include "zeta/audit/invariants.hpp"
#include "zeta/kinds/projective.hpp"
#include "zeta/kinds/unipotent.hpp"

namespace topzeta::engine {
namespace {

ProjectiveSum orbit_sum(const Algebra& ring) {
    const std::vector<std::size_t> derived = derived_elements(ring);
    const std::size_t d = ring.rank();
    const std::size_t n = derived.size();
    Matrix<LaurentPolynomial> r(d, d);
    Matrix<LaurentPolynomial> s(d, n);
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t j = 0; j < d; ++j) {
            r(i, j) = LaurentPolynomial(n);
            for (std::size_t k = 0; k < n; ++k) {
                const Number& c = ring.product(i, j)[derived[k]];
                if (!c.is_zero()) r(i, j) += LaurentPolynomial::variable(n, k) * c;
            }
        }
        for (std::size_t k = 0; k < n; ++k) s(i, k) = r(i, derived[k]);
    }
    ProjectiveSum sum{ring.field, {}, {{std::move(r), 1, 0}, {std::move(s), 0, 1}}, 0, -static_cast<int>(n)};
    for (const std::size_t k : derived) sum.names.push_back('y' + std::to_string(k + 1));
    return sum;
}

// The sum is over the forms on the span of the derived elements, so that must be the derived algebra over
// Z_P.
void require_saturated_derived_algebra(const Algebra& ring, const Integer& prime) {
    Integer denominator = 1;
    for (const Number& c : ring.products.entries())
        denominator = lcm(denominator, c.rational().denominator());
    const Matrix<Integer> rows = lattice_basis(to_integers(Number(denominator) * ring.products).value());
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        const Integer& pivot = *std::ranges::find_if_not(rows.row(i), &Integer::is_zero);
        if ((pivot % prime).is_zero())
            throw GaveUp("the derived algebra is no direct summand at " + prime.to_string() +
                         ", as the integral needs");
    }
}

bool has_poles_up_to(const RationalFunction& zeta, const Rational& bound) {
    return std::ranges::all_of(zeta.factors(), [&](const Factor& factor) {
        const std::vector<Number> point = {bound};
        return evaluate(factor.polynomial, point).rational() >= 0;
    });
}

class RepresentationsKind : public Kind {
public:
    RepresentationsKind() : Kind({"representations", "dimension p^"}) {}

    RouteSource routes(const Problem& problem, bool keep_basis) const override {
        return routes_on(unipotent_bases(problem, keep_basis));
    }

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                PolynomialCaches& caches) const override {
        if (!problem.prime.is_zero())
            require_saturated_derived_algebra(route.basis.value().algebra, problem.prime);
        return projective_charts(orbit_sum(route.basis.value().algebra), !problem.local, caches);
    }

    Formula formula(const Problem& problem, const Route& /*route*/) const override {
        return {0, std::nullopt, RationalFunction(LaurentPolynomial::constant(problem.local ? 2 : 1, 1), {})};
    }

    Account account(const Problem& /*problem*/, const Route& /*route*/) const override {
        return {
            "A linear form on the derived algebra has the value yk at bk. The kernels are those of the "
            "matrix "
            "of its values on all brackets, and of the columns for the derived algebra. Each integral is a "
            "chart of the primitive forms, where one value is 1 and the later ones are no units. It sums "
            "over "
            "the level w1 with a factor 1 - 1/q, and integrates q^-weight times the powers of the measures "
            "of "
            "the kernels; v is the valuation. That is the local zeta function, less 1.",
            "docs/kinds.md, \"Representations\"", "Some of its elements span the derived algebra."};
    }

    std::vector<Property> properties(const Problem& problem, const LocalZeta& answer) const override {
        const auto n = static_cast<Exponent>(rank(std::get<Algebra>(problem.subject).products));
        if (problem.local) {
            return {{"functional_equation", "Z(1/q, 1/t) = q^n Z(q, t), for the derived rank n", true,
                     functional_equation(answer, LaurentPolynomial::term(Monomial{n, 0}))}};
        }
        const RationalFunction& zeta = answer.uniform;
        const bool vanishes = zeta.numerator().monomial_content()[0] > 0;
        return {{"limit_at_infinity", "the limit at infinity is 1", true,
                 verdict(limit_at_infinity(zeta, 0) == 1)},
                {"poles", "no pole exceeds the derived rank", true, verdict(has_poles_up_to(zeta, n))},
                {"zero_at_zero", "if not abelian, a zero at 0", false,
                 n == 0 ? Verdict::not_applicable : verdict(vanishes)}};
    }

    void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const override {
        check_representations_countable(std::get<Algebra>(problem.subject), prime, up_to);
    }

    std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                ThreadPool& pool, Control& control) const override {
        const auto numbers =
            count_representations(std::get<Algebra>(problem.subject), prime, up_to, pool, control);
        return {numbers.begin(), numbers.end()};
    }
};

}  // namespace

const Kind& representations_kind() {
    static const RepresentationsKind kind;
    return kind;
}

}  // namespace topzeta::engine
