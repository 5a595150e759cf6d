// Small algebras for tests: from a table, at random, and on random bases.
#pragma once

#include "algebra/algebra.hpp"
#include "arith/linear_algebra.hpp"
#include "base/random.hpp"

namespace topzeta::engine {

// e_left * e_right has the term coefficient * e_result, with elements numbered from 1.
struct TableEntry {
    std::size_t left, right, result;
    Number coefficient = 1;
};

// The opposite products are `symmetry` times the stated ones: -1 for a Lie ring, 1 for a commutative one.
inline Algebra algebra_from_table(std::size_t rank, int symmetry, const std::vector<TableEntry>& table) {
    Algebra algebra(rank);
    for (const auto& [i, j, k, coefficient] : table) {
        algebra.product(i - 1, j - 1)[k - 1] += coefficient;
        if (i != j) algebra.product(j - 1, i - 1)[k - 1] += coefficient * symmetry;
    }
    return algebra;
}

// A few constants between -6 and 6; sometimes operators, sometimes two blocks.
inline Algebra random_sparse_algebra(std::size_t rank, Random& random) {
    const auto any = [&] { return static_cast<std::size_t>(random.below(rank)); };
    const auto coefficient = [&] { return random.below(2) == 0 ? 1 : random.between(-6, 6); };
    std::vector<TableEntry> table;
    for (auto n = random.below(5); n > 0; --n)
        table.push_back({any() + 1, any() + 1, any() + 1, coefficient()});
    Algebra algebra = algebra_from_table(rank, static_cast<int>(random.between(-1, 1)), table);
    while (random.below(3) == 0) {
        Matrix<Number>& action = algebra.operators.emplace_back(rank, rank);
        for (auto n = 1 + random.below(3); n > 0; --n) {
            const std::size_t i = any();
            const std::size_t k = any();
            action(i, k) = coefficient();
        }
    }
    if (const std::size_t first = any(); first > 0 && random.below(3) == 0)
        algebra.blocks = {first, rank - first};
    return algebra;
}

// The algebra after a shuffle and up to `shears` steps e_i <- e_i + t e_j with |t| <= 2, all within the
// blocks.
inline Algebra on_random_basis(const Algebra& algebra, unsigned shears, Random& random) {
    const std::size_t d = algebra.rank();
    const auto block = block_numbers(algebra);
    auto change = Matrix<Number>::identity(d);
    for (std::size_t i = 0; i < d; ++i) {
        if (const std::size_t j = random.below(i + 1); block[i] == block[j]) change.swap_rows(i, j);
    }
    for (unsigned attempt = 0, left = shears; attempt < 10 * shears && left > 0; ++attempt) {
        const std::size_t i = random.below(d);
        const std::size_t j = random.below(d);
        const Number t = random.between(-2, 2);
        if (i == j || block[i] != block[j] || t.is_zero()) continue;
        add_row_multiple(change.row(i), t, change.row(j));
        --left;
    }
    return change_basis(algebra, change);
}

inline constexpr Subobjects all_kinds_of_subobjects[] = {Subobjects::subalgebras, Subobjects::ideals,
                                                         Subobjects::left_ideals, Subobjects::right_ideals,
                                                         Subobjects::submodules};

}  // namespace topzeta::engine
