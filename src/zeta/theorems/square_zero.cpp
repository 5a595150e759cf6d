#include "zeta/theorems/square_zero.hpp"

#include "algebra/basis/subspaces.hpp"
#include "algebra/split/operator_ring.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"

namespace topzeta::engine::theorems {

std::optional<Maps> maps_into_image(const Algebra& module, BadPrimes& bad_primes) {
    if (module.blocks.size() != 1) return std::nullopt;
    const Maps operators = traceless_operators(module, bad_primes);
    if (operators.empty()) return std::nullopt;
    Matrix<Number> images(0, operators[0].columns());
    for (const Matrix<Number>& map : operators)
        basis_search::append_rows(images, reduced_echelon_form(map).rows);
    const Matrix<Number> image = saturated_basis(reduced_echelon_form(images).rows);
    Maps maps;
    for (const Matrix<Number>& map : operators) {
        if (!is_zero(image * map)) return std::nullopt;
        maps.push_back(solve(image, map).value());
    }
    require_constant_rank(image, bad_primes);
    return rows_as_maps(to_numbers(lattice_basis(cleared_of_denominators(entries_as_rows(maps), bad_primes))),
                        image.rows());
}

basis_search::SparseRow times_matrix_unit(const Matrix<Number>& map, std::size_t unit) {
    const std::size_t c = map.columns();
    basis_search::SparseRow product;
    for (std::size_t i = 0; i < map.rows(); ++i) {
        if (!map(i, unit / c).is_zero()) product.push_back({i * c + unit % c, map(i, unit / c)});
    }
    return product;
}

Maps multipliers_of(const Maps& maps) {
    using namespace basis_search;
    const std::size_t c = maps[0].columns();
    Span span;
    for (const Matrix<Number>& map : maps) span.insert(flatten(map));
    Span system;
    for (const Matrix<Number>& map : maps) {
        std::map<std::size_t, SparseRow> equations;
        for (std::size_t unknown = 0; unknown < c * c; ++unknown) {
            for (const auto& [index, value] : span.remainder(times_matrix_unit(map, unknown)))
                equations[index].push_back({unknown, value});
        }
        for (const auto& [index, equation] : equations) system.insert(equation);
    }
    return rows_as_maps(saturated_basis(solution_matrix(system, c * c)), c);
}

}  // namespace topzeta::engine::theorems
