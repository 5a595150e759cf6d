// The subalgebras of the sum of a ring L and an abelian one of large rank r, from the sums with the ranks m =
// 0, .., dim L L.
#include "algebra/basis/frame.hpp"
#include "algebra/basis/subspaces.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"
#include "poly/operations.hpp"
#include "zeta/kinds/lattices.hpp"
#include "zeta/search/kind.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// In class 2 a good basis keeps the summand out of all conditions, which beats the parts. But the search for
// it works on the whole table, so it is trusted only up to this rank.
constexpr std::size_t largest_rank_for_bases = 32;

// The subalgebras of L + A, each with the weight |A : its intersection with A|^shift. The subject is L, and
// the parameters are the rank of A and the shift.
class WeightedSummandKind : public Kind {
public:
    WeightedSummandKind() : Kind({"weighted-summand", ""}) {}

    RouteSource routes(const Problem& problem, bool keep_basis) const override {
        const auto& ring = std::get<Algebra>(problem.subject);
        return routes_on(keep_basis ? given_basis(ring)
                                    : candidate_bases(ring, Subobjects::subalgebras, !problem.local));
    }

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                PolynomialCaches& caches) const override {
        Algebra sum = route.basis.value().algebra;
        if (summand(problem) > 0) sum = direct_sum(sum, Algebra(summand(problem)));
        State state = std::move(lattice_states(sum, {}, !problem.local, caches).at(0));
        for (std::size_t i = problem.rank(); i < sum.rank(); ++i)
            state.weight.constant[i] -= problem.parameters.at(1);
        return {std::move(state)};
    }

    Formula formula(const Problem& problem, const Route& /*route*/) const override {
        return {order_at_one(problem)};
    }

    Account account(const Problem& problem, const Route& /*route*/) const override {
        return {"Count in the sum of this ring and an abelian one A of rank " +
                    std::to_string(summand(problem)) + ", with the weight |A : the intersection with A|^" +
                    std::to_string(problem.parameters.at(1)) + '.',
                "docs/structure.md, \"Abelian summands\""};
    }

    unsigned order_at_one(const Problem& problem) const override {
        return static_cast<unsigned>(problem.rank() + summand(problem));
    }

private:
    static std::size_t summand(const Problem& problem) {
        return static_cast<std::size_t>(problem.parameters.at(0));
    }
};

// The elements whose products all vanish.
Matrix<Number> annihilator_of_ring(const Algebra& ring) {
    using namespace basis_search;
    std::map<std::array<std::size_t, 3>, std::vector<Entry>> equations;
    for (const auto& [i, j, k, value] : nonzero_constants(ring)) {
        equations[{0, j, k}].push_back({i, value});
        equations[{1, i, k}].push_back({j, value});
    }
    Span system;
    for (const auto& [key, terms] : equations) system.insert(collect(terms));
    return solution_matrix(system, ring.rank());
}

Matrix<Number> span_of_products(const Algebra& ring) {
    Matrix<Number> rows(0, ring.rank());
    for (std::size_t i = 0; i < ring.products.rows(); ++i) {
        if (!std::ranges::all_of(ring.products.row(i), &Number::is_zero))
            rows.append_row(ring.products.row(i));
    }
    return saturated_basis(reduced_echelon_form(rows).rows);
}

// Lagrange's coefficient of the node q^-m, among q^0, .., q^-c, at the point q^-r.
LaurentPolynomial lagrange_coefficient(std::size_t m, std::size_t c, std::size_t r) {
    const auto node = [](std::size_t k) {
        return LaurentPolynomial::variable(1, 0, -static_cast<Exponent>(k));
    };
    LaurentPolynomial numerator = node(0);
    LaurentPolynomial denominator = node(0);
    for (std::size_t k = 0; k <= c; ++k) {
        if (k == m) continue;
        numerator *= node(r) - node(k);
        denominator *= node(m) - node(k);
    }
    return divide_exactly(numerator, denominator).value();
}

}  // namespace

const Kind& weighted_summand_kind() {
    static const WeightedSummandKind kind;
    return kind;
}

bool by_abelian_summand(Plan& plan, const Algebra& ring) {
    using basis_search::append_rows;
    const Matrix<Number> products = span_of_products(ring);
    const Matrix<Number> annihilator = annihilator_of_ring(ring);
    Matrix<Number> basis = basis_search::complement(annihilator, products);
    const std::size_t c = products.rows();
    const std::size_t r = basis.rows();
    if (c == 0 || r <= c) return false;
    const bool has_class_two = annihilator.rows() == r + c;
    if (has_class_two && c > 1 && ring.rank() <= largest_rank_for_bases) return false;
    append_rows(basis, products);
    Matrix<Number> rows = basis_search::complement(Matrix<Number>::identity(ring.rank()), basis);
    const std::size_t k = rows.rows();
    append_rows(basis, rows);
    append_rows(rows, products);
    require_constant_rank(basis, plan.bad_primes);
    require_integral(ring.products, plan.bad_primes);

    Algebra core = restricted_to(rows, ring);
    core = split_form(plan, core).value_or(core);
    const std::size_t first = plan.parts.size();
    for (std::size_t m = 0; m <= c; ++m) {
        plan.add_part(weighted_summand_kind(), core,
                      {static_cast<std::int64_t>(m), static_cast<std::int64_t>(r - m)});
    }
    plan.cite("Abelian summands",
              "The ring is the sum of a ring L and an abelian one of rank r = " + std::to_string(r) +
                  ". Apart from a weight and known factors, its function is a polynomial in q^-r of degree "
                  "at most " +
                  std::to_string(c) + ", the rank of L L. The parts give its values at the smallest r.");
    plan.factors.emplace_back([=](const Situation& situation) {
        const bool local = situation.local;
        RationalFunction sum = constant(local, 0);
        for (std::size_t m = 0; m <= c; ++m) {
            sum = sum + of_q(local, lagrange_coefficient(m, c, r)) * situation.parts[first + m] *
                            geometric_run(local, k + r - c, k + r - m);
        }
        return sum * geometric_run(local, k, k + r - c);
    });
    return true;
}

}  // namespace topzeta::engine::theorems
