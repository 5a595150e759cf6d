#include "algebra/catalog/families.hpp"

#include "algebra/catalog/catalog.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine {
namespace {

Matrix<Number> matrix_unit(std::size_t n, std::size_t i, std::size_t j) {
    Matrix<Number> unit(n, n);
    unit(i, j) = 1;
    return unit;
}

void require_rank(std::size_t rank) {
    if (rank == 0) throw InputError("this ring is zero; the rank must be at least 1");
    if (rank > max_rank) throw InputError("the rank exceeds the limit of " + std::to_string(max_rank));
}

}  // namespace

Algebra abelian_ring(std::size_t rank) {
    require_rank(rank);
    return Algebra(rank);
}

void add_to_bracket(Algebra& algebra, std::size_t i, std::size_t j, std::size_t k, const Number& c) {
    algebra.product(i, j)[k] += c;
    algebra.product(j, i)[k] -= c;
}

Algebra heisenberg_ring(std::size_t n) {
    Algebra ring = abelian_ring(2 * n + 1);
    for (std::size_t i = 0; i < n; ++i) add_to_bracket(ring, 2 * i, 2 * i + 1, 2 * n);
    return ring;
}

Algebra maximal_class_ring(std::size_t n) {
    Algebra ring = abelian_ring(n + 1);
    for (std::size_t i = 1; i < n; ++i) add_to_bracket(ring, 0, i, i + 1);
    return ring;
}

// The basis is the matrix units, row by row. For trace zero, E_ii - E_(i+1)(i+1) stands in for E_ii.
Algebra matrix_ring(std::size_t n, MatrixShape shape, MatrixProduct product) {
    MatrixSpan span;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < n; ++i) {
        const std::size_t first = shape == MatrixShape::triangular            ? i
                                  : shape == MatrixShape::strictly_triangular ? i + 1
                                                                              : 0;
        for (std::size_t j = first; j < n; ++j) {
            const bool is_difference = shape == MatrixShape::traceless && i == j;
            if (is_difference && i + 1 == n) continue;
            Matrix<Number> element = matrix_unit(n, i, j);
            if (is_difference) element(i + 1, i + 1) = -1;
            const std::string row = std::to_string(i + 1);
            names.push_back(is_difference ? 'h' + row
                                          : 'e' + row + (n < 10 ? "" : "_") + std::to_string(j + 1));
            require_rank(names.size());
            span.add(element);
        }
    }
    require_rank(names.size());
    Algebra ring = span.algebra(product);
    ring.names = std::move(names);
    return ring;
}

// On the basis E_ij - E_ji, for i < j.
Algebra orthogonal_ring(std::size_t n) {
    require_rank(n * (n - 1) / 2);
    MatrixSpan span;
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = i + 1; j < n; ++j) span.add(matrix_unit(n, i, j) - matrix_unit(n, j, i));
    }
    return span.algebra(MatrixProduct::commutator);
}

// The matrices [[A, B], [C, -A^T]] with B and C symmetric: first the entries of A, then those of B and C.
Algebra symplectic_ring(std::size_t size) {
    if (size % 2 != 0) {
        throw InputError("the number in sp(2n) is the size of the matrices, and so even; did you mean 'sp(" +
                         std::to_string(2 * size) + ")'?");
    }
    const std::size_t n = size / 2;
    require_rank(n * (size + 1));
    MatrixSpan span;
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j)
            span.add(matrix_unit(size, i, j) - matrix_unit(size, n + j, n + i));
    }
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = i; j < n; ++j) {
            Matrix<Number> upper = matrix_unit(size, i, n + j);
            upper(j, n + i) = 1;
            span.add(upper);
            span.add(transpose(upper));
        }
    }
    return span.algebra(MatrixProduct::commutator);
}

Algebra truncated_polynomials(std::size_t lowest, std::size_t n) {
    Algebra ring = abelian_ring(n - lowest);
    for (std::size_t i = lowest; i < n; ++i) {
        for (std::size_t j = lowest; i + j < n; ++j) ring.product(i - lowest, j - lowest)[i + j - lowest] = 1;
    }
    return ring;
}

Algebra componentwise_ring(std::size_t n) {
    Algebra ring = abelian_ring(n);
    for (std::size_t i = 0; i < n; ++i) ring.product(i, i)[i] = 1;
    return ring;
}

Algebra polynomial_quotient(const std::vector<Integer>& f) {
    const std::size_t n = f.size() - 1;
    Algebra ring = abelian_ring(n);
    std::vector<Number> power(n);  // X^k
    power[0] = 1;
    for (std::size_t k = 0; k + 1 < 2 * n; ++k) {
        for (std::size_t i = k < n ? 0 : k - n + 1; i <= k && i < n; ++i)
            std::ranges::copy(power, ring.product(i, k - i).begin());
        const Number top = power.back();
        for (std::size_t i = n; i-- > 0;) power[i] = (i > 0 ? power[i - 1] : Number()) - top * f[i];
    }
    return ring;
}

Algebra over_dual_numbers(const Algebra& ring) {
    const std::size_t d = ring.rank();
    Algebra result = abelian_ring(2 * d);
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t j = 0; j < d; ++j) {
            std::ranges::copy(ring.product(i, j), result.product(i, j).begin());
            std::ranges::copy(ring.product(i, j), result.product(d + i, j).subspan(d).begin());
            std::ranges::copy(ring.product(i, j), result.product(i, d + j).subspan(d).begin());
        }
    }
    return result;
}

// A lattice is invariant under 1 + E if and only if it is under E, and the E_i(i+1) generate the other units.
Algebra triangular_module(std::size_t n, bool with_diagonal) {
    Algebra module = abelian_ring(n);
    for (std::size_t i = 0; i < n; ++i) {
        if (with_diagonal) module.operators.push_back(matrix_unit(n, i, i));
        if (i + 1 < n) module.operators.push_back(matrix_unit(n, i, i + 1));
    }
    return module;
}

}  // namespace topzeta::engine
