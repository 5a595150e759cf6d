// The factors x_i multiply the constant (i, j, k) by x_i x_j / x_k. A direction is a vector n of exponents,
// for the factors x_i = c^(n_i). We keep a basis of the directions that fix the constants dealt with.
#include "algebra/basis/rescale.hpp"

#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Larger exponents would blow the other constants up for the sake of one.
constexpr std::int64_t largest_exponent = 32;

bool is_short(std::span<const Integer> direction) {
    return std::ranges::all_of(direction, [](const Integer& n) { return abs(n) <= largest_exponent; });
}

}  // namespace

Frame rescaled(const Frame& frame) {
    const std::size_t d = frame.algebra.rank();
    const std::vector<Constant> constants = nonzero_constants(frame.algebra);
    if (std::ranges::all_of(constants, [](const Constant& c) { return height(c.value) == 0; })) return frame;

    std::vector<Number> factors(d + frame.algebra.operators.size(), 1);
    auto directions = Matrix<Integer>::identity(factors.size());
    for (const auto& [i, j, k, value] : constants) {
        Matrix<Integer> exponents(directions.rows(), 1);
        for (std::size_t r = 0; r < directions.rows(); ++r)
            exponents(r, 0) = directions(r, i) + directions(r, j) - directions(r, k);
        if (is_zero(exponents)) continue;
        const HermiteForm hermite = hermite_form(exponents);
        if (!hermite.form(0, 0).is_one()) continue;  // it would take a root
        Matrix<Integer> next = hermite.transformation * directions;
        if (!is_short(next.row(0))) continue;
        const Number current = value * factors[i] * factors[j] / factors[k];
        for (std::size_t v = 0; v < factors.size(); ++v) factors[v] *= pow(current, -next(0, v).small());
        next.swap_rows(0, next.rows() - 1);
        next.resize_rows(next.rows() - 1);
        directions = std::move(next);
    }
    // The operators need no factors of their own: moved() gives each a first entry 1.
    Matrix<Number> step(d, d);
    for (std::size_t i = 0; i < d; ++i) step(i, i) = factors[i];
    return moved(frame, step);
}

}  // namespace topzeta::engine::basis_search
