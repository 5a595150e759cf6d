#include "algebra/split/lattice_maps.hpp"

#include <numeric>

#include "algebra/basis/subspaces.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"

namespace topzeta::engine {

Maps left_multiplications(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    Maps maps(d, Matrix<Number>(0, d));
    for (std::size_t i = 0; i < d * d; ++i) maps[i / d].append_row(algebra.products.row(i));
    return maps;
}

Matrix<Number> solution_matrix(const basis_search::Span& equations, std::size_t unknowns) {
    std::vector<std::size_t> all(unknowns);
    std::iota(all.begin(), all.end(), 0);
    Matrix<Number> rows(0, unknowns);
    for (const basis_search::SparseRow& solution : equations.solutions(all)) {
        rows.resize_rows(rows.rows() + 1);
        for (const auto& [index, value] : solution) rows(rows.rows() - 1, index) = value;
    }
    return rows;
}

Matrix<Number> saturated_basis(const Matrix<Number>& rows) {
    return basis_search::complement(rows, Matrix<Number>(0, rows.columns()));
}

Matrix<Number> restricted_to(const Matrix<Number>& rows, const Matrix<Number>& map) {
    return solve(rows, rows * map).value();
}

Algebra restricted_to(const Matrix<Number>& rows, const Algebra& algebra) {
    Matrix<Number> products(0, algebra.rank());
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        for (std::size_t j = 0; j < rows.rows(); ++j)
            products.append_row(multiply(algebra, rows.row(i), rows.row(j)));
    }
    Algebra part(rows.rows());
    part.field = algebra.field;
    part.products = solve(rows, products).value();
    return part;
}

Matrix<Number> entries_as_rows(const Maps& maps) {
    Matrix<Number> rows(0, maps.at(0).entries().size());
    for (const Matrix<Number>& map : maps) rows.append_row(map.entries());
    return rows;
}

Maps rows_as_maps(const Matrix<Number>& rows, std::size_t columns) {
    Maps maps(rows.rows(), Matrix<Number>(rows.columns() / columns, columns));
    for (std::size_t i = 0; i < maps.size(); ++i) std::ranges::copy(rows.row(i), maps[i].entries().begin());
    return maps;
}

Matrix<Number> trace_form(const Maps& maps) {
    Maps transposed;
    for (const Matrix<Number>& map : maps) transposed.push_back(transpose(map));
    return entries_as_rows(maps) * transpose(entries_as_rows(transposed));
}

Matrix<Integer> cleared_of_denominators(const Matrix<Number>& rational, BadPrimes& bad_primes) {
    Integer denominator = 1;
    for (const Number& x : rational.entries()) {
        if (!x.rational().is_integer()) denominator = lcm(denominator, x.rational().denominator());
    }
    bad_primes.require_unit(denominator);
    return to_integers(denominator.is_one() ? rational : Number(denominator) * rational).value();
}

void require_integral(const Matrix<Number>& a, BadPrimes& bad_primes) {
    for (const Number& x : a.entries()) {
        if (!x.is_zero()) bad_primes.require_integral(x);
    }
}

// Over Z the pivots multiply to the gcd of the largest minors. Elsewhere one such minor has to do.
std::size_t require_constant_rank(const Matrix<Number>& a, BadPrimes& bad_primes) {
    if (std::ranges::all_of(a.entries(), &Number::is_rational)) {
        const Matrix<Integer> square =
            lattice_basis(transpose(lattice_basis(cleared_of_denominators(a, bad_primes))));
        for (std::size_t i = 0; i < square.rows(); ++i) bad_primes.require_unit(square(i, i));
        return square.rows();
    }
    require_integral(a, bad_primes);
    const Matrix<Number> columns = transpose(basis_search::select_columns(a, reduced_echelon_form(a).pivots));
    bad_primes.require_unit(
        determinant(basis_search::select_columns(columns, reduced_echelon_form(columns).pivots)));
    return columns.rows();
}

}  // namespace topzeta::engine
