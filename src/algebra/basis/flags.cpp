#include "algebra/basis/flags.hpp"

#include "algebra/basis/subspaces.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine::basis_search {
namespace {

using Subspaces = std::vector<Matrix<Number>>;

// Operators S with V S^k = V J^k, for the radical J of the envelope of all multiplications and operators.
std::vector<Matrix<Number>> radical_generators(const Algebra& algebra) {
    const Algebra module = as_subalgebra_problem(algebra, Subobjects::ideals);
    const std::size_t d = module.rank();
    std::vector<Matrix<Number>> parts;
    for (const SparseRow& part : homogeneous_operators(module)) parts.push_back(square_matrix(part, d));
    if (descending_series(d, parts).back().rows() == 0) return parts;
    return radical(enveloping_algebra(module), d);
}

// Two flags always have a common adapted basis: run through their intersections, the small ones first.
// `lower` descends to zero, and the annihilators of `dual` ascend to the whole space.
Matrix<Number> common_basis(const Subspaces& lower, const Subspaces& dual,
                            const std::vector<std::size_t>& members) {
    Matrix<Number> rows(0, members.size());
    for (std::size_t i = lower.size() - 1; i-- > 0;) {
        const Matrix<Number> term = reduced_echelon_form(select_columns(lower[i], members)).rows;
        for (std::size_t j = 1; j < dual.size() && rows.rows() < term.rows(); ++j) {
            const Matrix<Number> kernel = left_kernel(term * transpose(select_columns(dual[j], members)));
            if (kernel.rows() > 0) append_rows(rows, complement(kernel * term, rows));
        }
    }
    return rows;
}

}  // namespace

Matrix<Number> flag_basis(const Algebra& algebra, const Partition& classes) {
    const std::size_t d = algebra.rank();
    std::vector<Matrix<Number>> generators = radical_generators(algebra);
    const Subspaces lower = descending_series(d, generators);
    for (Matrix<Number>& generator : generators) generator = transpose(generator);
    const Subspaces dual = descending_series(d, generators);

    Matrix<Number> step = Matrix<Number>::identity(d);
    for (const auto& members : classes) {
        if (members.size() > 1) place(common_basis(lower, dual, members), members, step);
    }
    return step;
}

}  // namespace topzeta::engine::basis_search
