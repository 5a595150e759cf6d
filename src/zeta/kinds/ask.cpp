#include "zeta/kinds/ask.hpp"

#include "algebra/count/kernels.hpp"
#include "algebra/count/orbits.hpp"
#include "zeta/audit/invariants.hpp"
#include "zeta/kinds/projective.hpp"
#include "zeta/kinds/unipotent.hpp"

namespace topzeta::engine {
namespace {

// The sides of x A(y) z, by the names of the starts that take them for variables.
constexpr std::array<std::string_view, 3> side_names = {"rows", "forms", "columns"};

// The nonzero constants of a trilinear form. Coordinates that do not occur are left out.
class Tensor {
public:
    explicit Tensor(const PolynomialMatrix& matrix) : field_(matrix.field) {
        const Matrix<LaurentPolynomial>& m = matrix.entries;
        for (std::size_t k = 0; k < m.entries().size(); ++k) {
            const LaurentPolynomial& form = m.entries()[k];
            for (std::size_t i = 0; i < form.size(); ++i) {
                const MonomialView monomial = form.exponents(i);
                const auto y = static_cast<std::size_t>(std::ranges::find(monomial, 1) - monomial.begin());
                constants_.push_back({{k / m.columns(), y, k % m.columns()}, form.coefficient(i)});
            }
        }
        for (std::size_t side = 0; side < 3; ++side) {
            std::map<std::size_t, std::size_t> used;
            for (const Constant& c : constants_) used[c.place.at(side)] = 0;
            for (auto& [old, number] : used) {
                number = names_.at(side).size();
                names_.at(side).push_back(side == 1 ? matrix.names[old]
                                                    : (side == 0 ? 'x' : 'z') + std::to_string(old + 1));
            }
            for (Constant& c : constants_) c.place.at(side) = used[c.place.at(side)];
        }
    }

    std::size_t size(std::size_t side) const { return names_.at(side).size(); }

    PolynomialMatrix in_the_variables_of(std::size_t side) const {
        const std::size_t rows = side == 0 ? 1 : 0;
        const std::size_t columns = side == 2 ? 1 : 2;
        PolynomialMatrix dual{field_, names_.at(side), {size(rows), size(columns)}};
        std::ranges::fill(dual.entries.entries(), LaurentPolynomial(size(side)));
        for (const auto& [place, value] : constants_)
            dual.entries(place.at(rows), place.at(columns)) +=
                LaurentPolynomial::variable(size(side), place.at(side)) * value;
        return dual;
    }

private:
    struct Constant {
        std::array<std::size_t, 3> place;
        Number value;
    };

    Field field_;
    std::vector<Constant> constants_;
    std::array<std::vector<std::string>, 3> names_;
};

std::size_t side_of(const Route& route) {
    const auto* found = std::ranges::find(side_names, route.start);
    ensure(found != side_names.end(), "a route has an unknown start");
    return static_cast<std::size_t>(found - side_names.begin());
}

// Few variables make small cones, so those sides come first.
std::vector<Route> routes_by_side(const PolynomialMatrix& matrix, std::vector<std::size_t> sides,
                                  const std::optional<Basis>& basis) {
    const Tensor tensor(matrix);
    std::ranges::stable_sort(sides, {}, [&](std::size_t side) { return tensor.size(side); });
    std::vector<Route> routes;
    routes.reserve(sides.size());
    for (const std::size_t side : sides)
        routes.push_back({.basis = basis, .start = std::string(side_names.at(side))});
    return routes;
}

// What the two kinds share, given the matrix of a route.
class AverageKernels : public Kind {
public:
    using Kind::Kind;

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                PolynomialCaches& caches) const override {
        PolynomialMatrix dual = Tensor(matrix_of(problem, route)).in_the_variables_of(side_of(route));
        return projective_charts(
            {dual.field, dual.names, {{std::move(dual.entries), 0, 1}}, 1, -rows_of(problem)}, false, caches);
    }

    Formula formula(const Problem& problem, const Route& route) const override {
        const auto variables = static_cast<Exponent>(Tensor(matrix_of(problem, route)).size(side_of(route)));
        const LaurentPolynomial one = LaurentPolynomial::constant(2, 1);
        const RationalFunction factor(
            one, {{one - LaurentPolynomial::term(Monomial{rows_of(problem) - variables, 1}), 1}});
        return {0, factor, factor};
    }

    Account account(const Problem& problem, const Route& route) const override {
        return {
            "The variables belong to the " + route.start +
                " of the matrix, and the kernel is that of the dual matrix in them. Each integral is a "
                "chart of the primitive vectors, where one variable is 1 and the later ones are no units. "
                "It sums over the level w1 with a factor 1 - 1/q, and integrates q^-weight times the "
                "measure of the kernel; v is the valuation. Each share includes the factor 1/(1 - q^(d - "
                "l) t) for the vectors that are not primitive, where l counts the variables and d = " +
                std::to_string(rows_of(problem)) + '.',
            "docs/kinds.md, \"Average sizes of kernels\"", "The matrix is that of ad on this basis."};
    }

    std::vector<Property> properties(const Problem& problem, const LocalZeta& zeta) const override {
        return {{"functional_equation", "Z(1/q, 1/t) = -q^d t Z(q, t)", true,
                 functional_equation(zeta, LaurentPolynomial::term(Monomial{rows_of(problem), 1}, -1))}};
    }

private:
    virtual PolynomialMatrix matrix_of(const Problem& problem, const Route& route) const = 0;

    static Exponent rows_of(const Problem& problem) {
        const auto* matrix = std::get_if<PolynomialMatrix>(&problem.subject);
        return static_cast<Exponent>(matrix != nullptr ? matrix->entries.rows() : problem.rank());
    }
};

class AskKind : public AverageKernels {
public:
    AskKind() : AverageKernels({"ask", "the modulus p^", false, false}) {}

    RouteSource routes(const Problem& problem, bool /*keep_basis*/) const override {
        return listed_routes(routes_by_side(matrix_of(problem, {}), {0, 2, 1}, std::nullopt));
    }

    void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const override {
        check_kernels_countable(matrix_of(problem, {}), prime, up_to);
    }

    std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                ThreadPool& pool, Control& control) const override {
        return average_kernel_sizes(matrix_of(problem, {}), prime, up_to, pool, control);
    }

private:
    PolynomialMatrix matrix_of(const Problem& problem, const Route& /*route*/) const override {
        return std::get<PolynomialMatrix>(problem.subject);
    }
};

// Row i is the bracket of e_i with the generic element.
PolynomialMatrix adjoint_matrix(const Algebra& ring) {
    const std::size_t d = ring.rank();
    PolynomialMatrix ad{ring.field, {}, {d, d}};
    std::ranges::fill(ad.entries.entries(), LaurentPolynomial(d));
    for (std::size_t j = 0; j < d; ++j) {
        ad.names.push_back('y' + std::to_string(j + 1));
        for (std::size_t i = 0; i < d; ++i) {
            for (std::size_t k = 0; k < d; ++k) {
                const Number& c = ring.product(i, j)[k];
                if (!c.is_zero()) ad.entries(i, k) += LaurentPolynomial::variable(d, j) * c;
            }
        }
    }
    return ad;
}

class ClassesKind : public AverageKernels {
public:
    ClassesKind() : AverageKernels({"classes", "the modulus p^", false}) {}

    // The rows and the forms of ad give the same dual.
    RouteSource routes(const Problem& problem, bool keep_basis) const override {
        return routes_on(unipotent_bases(problem, keep_basis), [](const Basis& basis) {
            return routes_by_side(adjoint_matrix(basis.algebra), {2, 1}, basis);
        });
    }

    void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const override {
        check_classes_countable(std::get<Algebra>(problem.subject), prime, up_to);
    }

    std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                ThreadPool& pool, Control& control) const override {
        const auto numbers = count_classes(std::get<Algebra>(problem.subject), prime, up_to, pool, control);
        return {numbers.begin(), numbers.end()};
    }

private:
    PolynomialMatrix matrix_of(const Problem& /*problem*/, const Route& route) const override {
        return adjoint_matrix(route.basis.value().algebra);
    }
};

}  // namespace

const Kind& ask_kind() {
    static const AskKind kind;
    return kind;
}

const Kind& classes_kind() {
    static const ClassesKind kind;
    return kind;
}

}  // namespace topzeta::engine
