// Sums over tuples of partitions, column by column (docs/structure.md, "Chains").
#pragma once

#include "zeta/theorems/plan.hpp"

namespace topzeta::engine::theorems {

// A column is a tuple of sizes, each up to its bound. The first few are those of subsets of sets of alike
// elements, and a column stands for all subsets of these sizes.
using Column = std::vector<std::size_t>;

// To the next column within the bounds, which comes after all smaller ones. False after the last.
bool next_column(Column& column, const Column& bounds);

std::size_t total_size(const Column& column);

struct Chains {
    Column bounds;
    std::size_t subsets = 0;

    // The weight of a nonzero column is q^a t^b, with b > 0. Nothing if there is no such column.
    std::function<std::optional<Monomial>(const Column&)> weight;

    // If set, a further factor in q, for a column and a smaller one that follows it.
    std::function<LaurentPolynomial(const Column&, const Column&)> link = {};
};

// Over all weakly decreasing sequences of columns that end in zeros. The topological function is the limit of
// (1 - 1/q)^order times that.
RationalFunction sum_over_chains(const Chains& chains, std::size_t order, const Situation& situation);

}  // namespace topzeta::engine::theorems
