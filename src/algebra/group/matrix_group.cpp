// The Lie ring of a unipotent matrix group: the least lattice of matrices that holds the logarithms of the
// generators and is closed under brackets with them.
#include <numeric>

#include "algebra/catalog/catalog.hpp"
#include "algebra/catalog/matrix_algebra.hpp"
#include "algebra/group/malcev.hpp"
#include "algebra/structure.hpp"
#include "arith/normal_forms.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using Matrices = std::vector<Matrix<Number>>;

// The positions in an n x n matrix by their distance from the diagonal. For triangular matrices, an echelon
// basis in this order refines a central series.
std::vector<std::size_t> positions_by_diagonal(std::size_t n) {
    std::vector<std::size_t> positions(n * n);
    std::iota(positions.begin(), positions.end(), 0);
    std::ranges::sort(positions, {}, [&](std::size_t p) {
        return std::pair(std::max(p / n, p % n) - std::min(p / n, p % n), p);
    });
    return positions;
}

// The canonical basis of the Z-span.
Matrices matrix_lattice(const Matrices& matrices, std::size_t n) {
    const std::vector<std::size_t> positions = positions_by_diagonal(n);
    Integer denominator = 1;
    for (const Matrix<Number>& matrix : matrices) {
        for (const Number& entry : matrix.entries())
            denominator = lcm(denominator, entry.rational().denominator());
    }
    Matrix<Integer> rows(matrices.size(), n * n);
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        for (std::size_t k = 0; k < n * n; ++k)
            rows(i, k) = (matrices[i].entries()[positions[k]] * denominator).rational().numerator();
    }
    rows = lattice_basis(std::move(rows));
    Matrices basis(rows.rows(), Matrix<Number>(n, n));
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        for (std::size_t k = 0; k < n * n; ++k)
            basis[i].entries()[positions[k]] = Rational(rows(i, k), denominator);
    }
    return basis;
}

// The lattice of all brackets [x,y].
Matrices bracket_lattice(const Matrices& xs, const Matrices& ys, std::size_t n) {
    Matrices brackets;
    for (const Matrix<Number>& x : xs) {
        for (const Matrix<Number>& y : ys) {
            Matrix<Number> bracket = multiply(x, y, MatrixProduct::commutator);
            if (std::ranges::all_of(bracket.entries(), &Number::is_zero)) continue;
            spend(sizeof(Number) * n * n);  // so that a budget bounds the memory too
            brackets.push_back(std::move(bracket));
        }
    }
    return matrix_lattice(brackets, n);
}

}  // namespace

GroupLieRing lie_ring_generated_by(const std::vector<Matrix<Number>>& logarithms) {
    const std::size_t n = logarithms.at(0).rows();
    if (descending_series(n, logarithms).back().rows() != 0) {
        throw InputError(
            "the group is not nilpotent: each generator is unipotent, but some product of them is not");
    }
    const Matrices generators = matrix_lattice(logarithms, n);
    if (generators.empty()) throw InputError("the group is trivial: every generator is the identity");
    Matrices basis;
    for (Matrices layer = generators; !layer.empty(); layer = bracket_lattice(layer, generators, n)) {
        basis.insert(basis.end(), layer.begin(), layer.end());
        basis = matrix_lattice(basis, n);
        if (basis.size() > max_rank)
            throw InputError("the Hirsch length exceeds the limit of " + std::to_string(max_rank));
    }
    MatrixSpan span;
    for (const Matrix<Number>& element : basis) span.add(element);
    const Algebra ring = span.algebra(MatrixProduct::commutator);
    return {ring, lazard_exceptions(ring)};
}

}  // namespace topzeta::engine
