#include "algebra/split/operator_ring.hpp"

#include "algebra/basis/certificate.hpp"
#include "algebra/basis/envelope.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine {
namespace {

using basis_search::SparseRow;

// The coefficients of the combinations of `basis` that commute with the generators.
Matrix<Number> commuting_combinations(const std::vector<SparseRow>& basis,
                                      const std::vector<SparseRow>& generators, std::size_t d) {
    using namespace basis_search;
    Span system;
    for (const SparseRow& generator : generators) {
        std::map<std::size_t, SparseRow> equations;
        for (std::size_t b = 0; b < basis.size(); ++b) {
            for (const auto& [index, value] : subtract_multiple(matrix_product(basis[b], generator, d), 1,
                                                                matrix_product(generator, basis[b], d)))
                equations[index].push_back({b, value});
        }
        for (const auto& [index, equation] : equations) system.insert(equation);
    }
    return solution_matrix(system, basis.size());
}

}  // namespace

OperatorRing::OperatorRing(const Algebra& algebra) {
    using namespace basis_search;
    const std::size_t d = algebra.rank();
    std::vector<SparseRow> sparse = block_projections(algebra);
    for (const Matrix<Number>& action : algebra.operators)
        sparse.push_back(flatten(to_numbers(cleared_of_denominators(action, bad_primes))));
    const std::vector<SparseRow> words = generated_ring(sparse, d);
    for (const SparseRow& row : sparse) generators.push_back(square_matrix(row, d));
    for (const SparseRow& row : words) basis.push_back(square_matrix(row, d));
    const Matrix<Number> coefficients = saturated_basis(commuting_combinations(words, sparse, d));
    require_integral(coefficients, bad_primes);  // huge rows are not saturated
    centre = rows_as_maps(coefficients * entries_as_rows(basis), d);
}

Maps traceless_operators(const Algebra& algebra, BadPrimes& bad_primes) {
    Maps maps;
    for (Matrix<Number> action : algebra.operators) {
        require_integral(action, bad_primes);
        const Number mean = trace(action) / action.rows();
        for (std::size_t i = 0; i < action.rows(); ++i) action(i, i) -= mean;
        if (!is_zero(action)) maps.push_back(std::move(action));
    }
    return maps;
}

}  // namespace topzeta::engine
