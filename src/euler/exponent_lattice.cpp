#include "euler/exponent_lattice.hpp"

#include "arith/normal_forms.hpp"
#include "base/control.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {
namespace {

void add_row_multiple(Matrix<Integer>& rows, std::size_t target, const Integer& factor, std::size_t source) {
    spend(2 + rows.columns() / 2);
    for (std::size_t t = 0; t < rows.columns(); ++t) rows(target, t) += factor * rows(source, t);
}

Matrix<Integer> nonzero_rows(const Matrix<Integer>& rows) {
    Matrix<Integer> result(0, rows.columns());
    result.reserve_rows(rows.rows());
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        if (!is_zero(rows.row(i))) result.append_row(rows.row(i));
    }
    return result;
}

// Lagrange's reduction on every pair of rows, until none changes.
Matrix<Integer> reduce_pairwise(const TorusVariety& variety, Matrix<Integer> rows) {
    const std::size_t n = rows.rows();
    Matrix<Integer> gram(n, n);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            gram(i, j) = gram(j, i) = exponent_product(variety, rows.row(i), rows.row(j));
        }
    }
    for (bool changed = true; std::exchange(changed, false);) {
        spend(n * n);
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < n; ++j) {
                if (i == j || 2 * abs(gram(i, j)) <= gram(j, j)) continue;
                const Integer factor = -floor_divide(2 * gram(i, j) + gram(j, j), 2 * gram(j, j));
                add_row_multiple(rows, i, factor, j);
                add_row_multiple(gram, i, factor, j);
                for (std::size_t k = 0; k < n; ++k) gram(k, i) += factor * gram(k, j);
                changed = true;
            }
        }
    }
    return nonzero_rows(rows);
}

// Adds to `values` a combination of the rows of the Hermite form from `row` on, so that it is nonzero with
// entries 0 and 1, and returns the coefficients of the combination.
std::optional<LinearForm> find_zero_one_row(const HermiteForm& hermite, std::size_t row,
                                            const LinearForm& values) {
    spend(5 + values.size());
    const bool complete = row == hermite.pivots.size();
    const FormView settled = FormView(values).first(complete ? values.size() : hermite.pivots[row]);
    if (std::ranges::any_of(settled, [](const Integer& e) { return e < 0 || e > 1; })) return std::nullopt;
    if (complete) return is_zero(values) ? std::nullopt : std::optional(LinearForm(hermite.form.rows()));
    const std::size_t pivot = hermite.pivots[row];
    for (const int wanted : {0, 1}) {
        const Integer gap = wanted - values[pivot];
        if (!(gap % hermite.form(row, pivot)).is_zero()) continue;
        const Integer factor = gap / hermite.form(row, pivot);
        LinearForm next = values;
        add_multiple(next, factor, hermite.form.row(row));
        if (std::optional<LinearForm> combination = find_zero_one_row(hermite, row + 1, next)) {
            add_multiple(*combination, factor, hermite.transformation.row(row));
            return combination;
        }
    }
    return std::nullopt;
}

// Euclid's algorithm on the coefficients of a primitive combination, until it is one of the rows.
void make_a_row(Matrix<Integer>& rows, LinearForm combination) {
    for (std::size_t j = 1; j < rows.rows(); ++j) {
        while (!combination[j].is_zero()) {
            add_row_multiple(rows, j, combination[0] / combination[j], 0);
            combination[0] = combination[0] % combination[j];
            std::swap(combination[0], combination[j]);
            rows.swap_rows(0, j);
        }
    }
}

}  // namespace

Matrix<Integer> exponent_rows(const TorusVariety& variety) {
    std::size_t terms = 0;
    for (const LaurentPolynomial& f : variety.equations) terms += f.size();
    spend(10 + terms * variety.variables / 4);
    Matrix<Integer> rows(variety.variables, terms);
    std::size_t column = 0;
    for (const LaurentPolynomial& f : variety.equations) {
        ensure(f.variables() == variety.variables, "an equation is not in the variables of its torus");
        for (std::size_t t = 0; t < f.size(); ++t, ++column) {
            for (std::size_t k = 0; k < variety.variables; ++k) {
                rows(k, column) = std::int64_t{f.exponents(t)[k]} - f.exponents(0)[k];
            }
        }
    }
    return rows;
}

TorusVariety with_exponent_rows(const TorusVariety& variety, const Matrix<Integer>& rows) {
    TorusVariety result{rows.rows(), {}};
    Monomial monomial(rows.rows());
    LinearForm least(rows.rows());
    std::size_t start = 0;
    for (const LaurentPolynomial& f : variety.equations) {
        for (std::size_t k = 0; k < rows.rows() && !f.is_zero(); ++k) {
            least[k] = std::ranges::min(rows.row(k).subspan(start, f.size()));
        }
        PolynomialBuilder builder(rows.rows());
        for (std::size_t t = 0; t < f.size(); ++t) {
            for (std::size_t k = 0; k < rows.rows(); ++k) {
                const Integer exponent = rows(k, start + t) - least[k];
                monomial[k] = checked_exponent(exponent.is_small() ? exponent.small() : INT64_MAX);
            }
            builder.add(monomial, f.coefficient(t));
        }
        result.equations.push_back(builder.build());
        start += f.size();
    }
    return result;
}

Integer exponent_product(const TorusVariety& variety, FormView a, FormView b) {
    spend(1 + a.size() / 2);
    Integer result;
    std::size_t t = 0;
    for (const LaurentPolynomial& f : variety.equations) {
        Integer sum_a;
        Integer sum_b;
        Integer sum_ab;
        for (const std::size_t end = t + f.size(); t < end; ++t) {
            sum_a += a[t];
            sum_b += b[t];
            sum_ab += a[t] * b[t];
        }
        result += f.size() * sum_ab - sum_a * sum_b;
    }
    return result;
}

// The given coordinates are kept as far as possible, as they tend to be the sparse ones.
Matrix<Integer> short_exponent_basis(const TorusVariety& variety) {
    Matrix<Integer> rows = reduce_pairwise(variety, nonzero_rows(exponent_rows(variety)));
    Matrix<Integer> basis = lattice_basis(rows);
    if (basis.rows() == rows.rows()) return rows;
    return reduce_pairwise(variety, std::move(basis));
}

std::optional<TorusVariety> with_linear_variable(const TorusVariety& variety, std::size_t equation) {
    const LaurentPolynomial& f = variety.equations[equation];
    const HermiteForm hermite = hermite_form(exponent_rows({variety.variables, {f}}));
    const std::optional<LinearForm> combination = find_zero_one_row(hermite, 0, LinearForm(f.size()));
    if (!combination) return std::nullopt;
    Matrix<Integer> rows = exponent_rows(variety);
    make_a_row(rows, *combination);
    return with_exponent_rows(variety, rows);
}

}  // namespace topzeta::engine
