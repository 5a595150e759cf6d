#include "zeta/kinds/subobjects.hpp"

#include "algebra/basis/bases_at_prime.hpp"
#include "algebra/count/count.hpp"
#include "algebra/structure.hpp"
#include "zeta/audit/hurwitz.hpp"
#include "zeta/audit/invariants.hpp"
#include "zeta/kinds/lattice_starts.hpp"
#include "zeta/theorems/reduce.hpp"
#include "zeta/toric/initial_datum.hpp"

namespace topzeta::engine {
namespace {

constexpr const char* purpose_of_basis =
    "What is asked for are the lattices that are closed under the products and operators.";

class SubobjectsKind : public Kind {
public:
    SubobjectsKind(std::string_view name, Subobjects which) : Kind({name, "index p^"}), which_(which) {}

    RouteSource routes(const Problem& problem, bool keep_basis) const override {
        const auto& algebra = std::get<Algebra>(problem.subject);
        const auto starts = [local = problem.local](const Basis& basis) {
            return routes_by_start(basis, local);
        };
        if (keep_basis) return routes_on(given_basis(as_subalgebra_problem(algebra, which_)), starts);
        BasisSource bases = candidate_bases(algebra, which_, !problem.local);
        if (!problem.prime.is_zero())
            bases = bases_at_prime(std::move(bases), as_subalgebra_problem(algebra, which_), problem.prime);
        return routes_on(std::move(bases), starts);
    }

    std::optional<Reduction> reduction(const Problem& problem) const override {
        return reduce_subobjects(problem, which_, subobjects_kind(Subobjects::submodules));
    }

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                PolynomialCaches& caches) const override {
        const Algebra& algebra = route.basis.value().algebra;
        if (route.method == Method::paper) return {ToricTask{toric_integral(algebra), {}}};
        std::vector<State> states = lattice_states(algebra, start_of(route), !problem.local, caches);
        return {std::make_move_iterator(states.begin()), std::make_move_iterator(states.end())};
    }

    Formula formula(const Problem& problem, const Route& route) const override {
        const auto top = static_cast<Exponent>(start_of(route).top.size());
        if (top == 0) return {order_at_one(problem)};
        const LaurentPolynomial one = LaurentPolynomial::constant(problem.local ? 2 : 1, 1);
        std::vector<Factor> free_module;
        free_module.reserve(static_cast<std::size_t>(top));
        for (Exponent i = 0; i < top; ++i) {
            free_module.push_back({problem.local ? one - LaurentPolynomial::term(Monomial{i, 1})
                                                 : LaurentPolynomial::variable(1, 0) - one * i});
        }
        return {order_at_one(problem) - top, RationalFunction(one, free_module)};
    }

    Account account(const Problem& problem, const Route& route) const override {
        if (!route.start.empty())
            return {description_of(start_of(route)), "docs/elimination.md, \"Other starts\"",
                    purpose_of_basis};
        const bool eliminates = route.method == Method::automatic;
        return {std::string(eliminates ? "A lattice has the basis matrix diag(p^w1, p^w2, ..) U, where U is "
                                         "unitriangular with the entries yij. Sum over the indices wi, each "
                                         "with a factor 1 - 1/q, and integrate"
                                       : "A lattice has an upper triangular basis matrix with the entries "
                                         "xij. Integrate") +
                    " q^-weight over the points whose coordinates lie in the cone and that satisfy the "
                    "conditions; v is the valuation. That is (1 - 1/q)^d times the local zeta function, with "
                    "d = " +
                    std::to_string(problem.rank()) +
                    (problem.local ? ". So each share has the factor (1 - 1/q)^-d." : "."),
                eliminates ? "docs/elimination.md, \"The start\"" : "sections 2 and 3.2 of the paper",
                purpose_of_basis};
    }

    unsigned order_at_one(const Problem& problem) const override {
        return static_cast<unsigned>(problem.rank());
    }

    std::vector<Property> properties(const Problem& problem, const LocalZeta& answer) const override {
        if (problem.local) return {};
        std::vector<Property> conjectures = subobject_conjectures();
        const auto& algebra = std::get<Algebra>(problem.subject);
        const RationalFunction& zeta = answer.uniform;
        const auto d = static_cast<std::int64_t>(algebra.rank());
        if (d == 0 || algebra.blocks.size() > 1 || zeta.is_zero()) return conjectures;

        Rational residue = 1;
        for (std::int64_t k = 1; k < d; ++k) residue /= -k;
        conjectures[0].verdict = verdict(degree_of(zeta) == -d);
        conjectures[1].verdict = verdict(order_at_zero(zeta) > 0);
        // The operators and the multiplications that matter must generate a nilpotent algebra together.
        if (has_nilpotent_operators(
                as_subalgebra_problem(as_subalgebra_problem(algebra, which_), Subobjects::ideals)))
            conjectures[2].verdict = verdict(order_at_zero(zeta) == 1 && residue_at_zero(zeta) == residue);
        conjectures[3].verdict = verdict(zeros_lie_in_strip(zeta.numerator(), 0, d - 1));
        return conjectures;
    }

    void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const override {
        engine::check_countable(std::get<Algebra>(problem.subject), which_, prime, up_to);
    }

    std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                ThreadPool& pool, Control& control) const override {
        const std::vector<Integer> numbers =
            count_subobjects(std::get<Algebra>(problem.subject), which_, prime, up_to, pool, control);
        return {numbers.begin(), numbers.end()};
    }

private:
    Subobjects which_;
};

}  // namespace

std::vector<Property> subobject_conjectures() {
    return {{"degree", "degree -d"},
            {"pole_at_zero", "a pole at 0"},
            {"residue_at_zero", "if nilpotent, simple with residue (-1)^(d-1)/(d-1)!"},
            {"zeros", "zeros in 0 < Re s < d - 1"}};
}

const Kind& subobjects_kind(Subobjects which) {
    using enum Subobjects;
    static const std::array<SubobjectsKind, 5> kinds = {{{"subalgebras", subalgebras},
                                                         {"ideals", ideals},
                                                         {"left-ideals", left_ideals},
                                                         {"right-ideals", right_ideals},
                                                         {"submodules", submodules}}};
    return kinds.at(static_cast<std::size_t>(which));
}

}  // namespace topzeta::engine
