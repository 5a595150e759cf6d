#include "euler/regularity.hpp"

#include <numeric>
#include <set>

#include "arith/normal_forms.hpp"
#include "base/control.hpp"
#include "euler/exponent_lattice.hpp"
#include "euler/linear_variable.hpp"
#include "euler/open_system.hpp"
#include "poly/operations.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {
namespace {

using EquationSet = std::vector<std::size_t>;

// Whether the variable has one exponent in all terms of f, apart from one term with coefficient 1 or -1,
// where it differs by 1.
bool singles_out_a_term(const LaurentPolynomial& f, std::size_t variable) {
    for (std::size_t reference = 0; reference < 2 && reference < f.size(); ++reference) {
        std::int64_t distance = 0;
        std::size_t odd = 0;
        for (std::size_t t = 0; t < f.size(); ++t) {
            const std::int64_t step =
                std::int64_t{f.exponents(t)[variable]} - f.exponents(reference)[variable];
            distance += std::abs(step);
            if (step != 0) odd = t;
        }
        if (distance == 1 && abs(f.coefficient(odd).rational()).is_one()) return true;
    }
    return false;
}

bool varies_in(const LaurentPolynomial& f, std::size_t variable) {
    for (std::size_t t = 1; t < f.size(); ++t) {
        if (f.exponents(t)[variable] != f.exponents(0)[variable]) return true;
    }
    return false;
}

// At a singular point, let z_t be the value of the term t times the multiplier of its equation. The rows of
// this matrix are linear forms that vanish on z: the equations, and their logarithmic derivatives.
Matrix<Integer> term_relations(const TorusVariety& variety) {
    Matrix<Integer> relations = exponent_rows(variety);
    std::size_t column = 0;
    for (const LaurentPolynomial& f : variety.equations) {
        relations.resize_rows(relations.rows() + 1);
        for (std::size_t t = 0; t < f.size(); ++t) relations(relations.rows() - 1, column++) = 1;
    }
    return relations;
}

// For each term, the least m > 0 for which m z_t = 0 is among the relations; 0 if there is none.
LinearForm annihilators(const Matrix<Integer>& relations) {
    const Matrix<Integer> basis = lattice_basis(relations);
    std::vector<std::size_t> pivots(basis.rows());
    for (std::size_t i = 0; i < basis.rows(); ++i) {
        while (basis(i, pivots[i]).is_zero()) ++pivots[i];
    }
    LinearForm result(basis.columns());
    for (std::size_t i = 0; i < basis.rows(); ++i) {
        spend(basis.rows() + basis.columns());
        LinearForm row(basis.row(i).begin(), basis.row(i).end());
        for (std::size_t j = i + 1; j < basis.rows(); ++j) {
            if (row[pivots[j]].is_zero()) continue;
            const Rational ratio(row[pivots[j]], basis(j, pivots[j]));
            for (Integer& entry : row) entry *= ratio.denominator();
            add_multiple(row, -ratio.numerator(), basis.row(j));
        }
        if (is_zero(FormView(row).subspan(pivots[i] + 1))) result[pivots[i]] = row[pivots[i]];
    }
    return result;
}

// Removes the equations whose multiplier must vanish when those outside `active` do. Terms have no zeros in
// the torus, so z_t = 0 for one term is enough.
EquationSet doubtful_equations(const TorusVariety& variety, EquationSet active, BadPrimes* bad_primes) {
    while (!active.empty()) {
        TorusVariety part{variety.variables, {}};
        for (const std::size_t j : active) part.equations.push_back(variety.equations[j]);
        const LinearForm factors = annihilators(term_relations(part));
        // The multiplier of equation j vanishes modulo every prime that does not divide obstacles[j].
        std::vector<Integer> obstacles(variety.equations.size());
        std::optional<Integer> least;
        auto factor = factors.begin();
        for (const std::size_t j : active) {
            for (const Number& c : variety.equations[j].coefficients()) {
                obstacles[j] = gcd(obstacles[j], *factor++ * c.norm().numerator());
            }
            if (!obstacles[j].is_zero() && (!least || obstacles[j] < *least)) least = obstacles[j];
        }
        if (!least) break;
        if (bad_primes) bad_primes->require_unit(*least);
        std::erase_if(active, [&](std::size_t j) { return obstacles[j] == *least; });
    }
    return active;
}

// The singular points at which exactly the multipliers of `active` are nonzero. The first of them is 1, and
// the others are new variables.
OpenSystem singular_points(const OpenSystem& system, const EquationSet& active) {
    const std::size_t n = system.variety.variables;
    const std::size_t all = n + active.size() - 1;
    std::vector<std::size_t> same(n);
    std::iota(same.begin(), same.end(), 0);
    OpenSystem result{{all, {}}, {}};
    std::vector<LaurentPolynomial>& equations = result.variety.equations;
    for (const LaurentPolynomial& f : system.variety.equations)
        equations.push_back(rename_variables(f, all, same));
    for (const LaurentPolynomial& g : system.nonzero)
        result.nonzero.push_back(rename_variables(g, all, same));
    LaurentPolynomial lagrangian = equations[active[0]];
    for (std::size_t i = 1; i < active.size(); ++i) {
        lagrangian += equations[active[i]] * LaurentPolynomial::variable(all, n + i - 1);
    }
    for (std::size_t k = 0; k < n; ++k)
        equations.push_back(without_monomial_factor(derivative(lagrangian, k)));
    return result;
}

// Whether there is a singular point whose multipliers vanish outside `allowed`, and is not of a kind in
// `seen`.
bool has_singular_point(const OpenSystem& system, const EquationSet& allowed, std::set<EquationSet>& seen,
                        BadPrimes* bad_primes) {
    const EquationSet active = doubtful_equations(system.variety, allowed, bad_primes);
    if (active.empty() || !seen.insert(active).second) return false;
    for (const std::size_t j : active) {
        EquationSet fewer = active;
        std::erase(fewer, j);
        if (has_singular_point(system, fewer, seen, bad_primes)) return true;
    }
    return has_solution(singular_points(system, active), bad_primes);
}

EquationSet all_equations(const TorusVariety& variety) {
    EquationSet all(variety.equations.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

}  // namespace

bool is_plainly_regular(const TorusVariety& variety) {
    const auto is_integer = [](const Number& c) { return c.is_rational() && c.rational().is_integer(); };
    for (const LaurentPolynomial& f : variety.equations) {
        if (!std::ranges::all_of(f.coefficients(), is_integer)) return false;
    }
    EquationSet active = all_equations(variety);
    for (std::size_t before = SIZE_MAX; active.size() < std::exchange(before, active.size());) {
        for (std::size_t k = 0; k < variety.variables && !active.empty(); ++k) {
            spend(active.size());
            const auto has_variable = [&](std::size_t j) { return varies_in(variety.equations[j], k); };
            const auto owner = std::ranges::find_if(active, has_variable);
            if (owner == active.end() || std::any_of(owner + 1, active.end(), has_variable)) continue;
            if (singles_out_a_term(variety.equations[*owner], k)) active.erase(owner);
        }
    }
    return active.empty();
}

bool has_regular_equations(const TorusVariety& variety, BadPrimes* bad_primes) {
    OpenSystem system{variety, {}};
    for (LaurentPolynomial& f : system.variety.equations) {
        f = without_monomial_factor(f);
        if (!bad_primes) continue;
        for (const Number& c : f.coefficients()) bad_primes->require_integral(c);
    }
    BadPrimes primes;
    if (doubtful_equations(system.variety, all_equations(variety), &primes).empty()) {
        if (bad_primes) bad_primes->merge(primes);
        return true;
    }
    eliminate_linear_variables(system, bad_primes);
    if (term_equation(system.variety)) return !has_solution(std::move(system), bad_primes);
    std::set<EquationSet> seen;
    return !has_singular_point(system, all_equations(system.variety), seen, bad_primes);
}

}  // namespace topzeta::engine
