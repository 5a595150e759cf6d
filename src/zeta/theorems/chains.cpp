#include "zeta/theorems/chains.hpp"

#include <numeric>

#include "base/control.hpp"
#include "poly/operations.hpp"
#include "zeta/evaluate/local_recover.hpp"
#include "zeta/theorems/functions.hpp"

namespace topzeta::engine::theorems {
namespace {

// The work is quadratic in this. A Heisenberg ring over a field of degree 33, of rank 99, has 1156.
constexpr std::size_t most_columns = 4096;

struct WeightedColumn {
    Column sizes;
    Monomial weight;
};

// Each after all smaller ones, so the first is zero.
std::vector<WeightedColumn> columns_of(const Chains& chains) {
    std::vector<WeightedColumn> columns = {{Column(chains.bounds.size()), {}}};
    Column sizes = columns[0].sizes;
    for (std::size_t seen = 0; seen < most_columns; ++seen) {
        if (!next_column(sizes, chains.bounds)) return columns;
        if (auto weight = chains.weight(sizes)) columns.push_back({sizes, std::move(*weight)});
    }
    throw GaveUp("a sum over chains has too many columns");
}

bool lies_below(const Column& lower, const Column& upper) {
    spend(1);
    return std::ranges::equal(lower, upper, std::less_equal<>());
}

Integer choices_of_subsets(const Chains& chains, const Column& upper, const Column& lower) {
    Integer count = 1;
    for (std::size_t k = 0; k < chains.subsets; ++k) {
        for (std::size_t i = 0; i < lower[k]; ++i) count = count * (upper[k] - i) / (i + 1);
    }
    return count;
}

LaurentPolynomial factor_of_step(const Chains& chains, const Column& upper, const Column& lower) {
    return (chains.link ? chains.link(upper, lower) : LaurentPolynomial::constant(1, 1)) *
           choices_of_subsets(chains, upper, lower);
}

// Node i is the sum over the sequences that begin with column i.
RationalFunction local_chains(const Chains& chains, const std::vector<WeightedColumn>& columns,
                              ThreadPool& pool) {
    CircuitBuilder builder(2);
    const auto times = [&](const Integer& scalar, Exponent power, Circuit::Node node) {
        return Circuit::Term{builder.ratio({{power, 0}, {}, scalar}), node};
    };
    std::vector<Circuit::Node> nodes = {0};
    std::vector<Circuit::Term> total = {times(1, 0, 0)};
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const auto& [sizes, weight] = columns[i];
        std::vector<Circuit::Term> terms;
        for (std::size_t j = 0; j < i; ++j) {
            if (!lies_below(columns[j].sizes, sizes)) continue;
            const LaurentPolynomial f = factor_of_step(chains, sizes, columns[j].sizes);
            for (std::size_t k = 0; k < f.size(); ++k)
                terms.push_back(times(f.coefficient(k).rational().numerator(), f.exponents(k)[0], nodes[j]));
        }
        const Circuit::Node rest = builder.sum(std::move(terms));
        nodes.push_back(builder.sum({{builder.ratio({weight, weight}), rest}}));
        total.push_back(times(choices_of_subsets(chains, chains.bounds, sizes), 0, nodes.back()));
    }
    return expand_by_interpolation(builder.circuit_of(builder.sum(std::move(total))), pool);
}

// Each different column of a sequence is a pole at q = 1, so only the longest chains count.
RationalFunction topological_chains(const Chains& chains, const std::vector<WeightedColumn>& columns,
                                    std::size_t order) {
    std::vector<std::size_t> heights(columns.size());
    std::vector<RationalFunction> sums = {constant(false, 1)};
    RationalFunction total;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const auto& [sizes, weight] = columns[i];
        for (std::size_t j = 0; j < i; ++j) {
            if (lies_below(columns[j].sizes, sizes)) heights[i] = std::max(heights[i], heights[j] + 1);
        }
        ensure(heights[i] <= order, "a sum over chains has no topological limit");
        RationalFunction rest;
        for (std::size_t j = 0; j < i; ++j) {
            if (heights[j] + 1 == heights[i] && lies_below(columns[j].sizes, sizes))
                rest = rest + of_q(false, factor_of_step(chains, sizes, columns[j].sizes)) * sums[j];
        }
        sums.push_back(rest * geometric(false, weight[0], weight[1]));
        if (heights[i] == order)
            total = total + constant(false, choices_of_subsets(chains, chains.bounds, sizes)) * sums[i];
    }
    return total;
}

}  // namespace

bool next_column(Column& column, const Column& bounds) {
    std::size_t k = 0;
    for (; k < column.size() && ++column[k] > bounds[k]; ++k) column[k] = 0;
    return k < column.size();
}

std::size_t total_size(const Column& column) { return std::reduce(column.begin(), column.end()); }

RationalFunction sum_over_chains(const Chains& chains, std::size_t order, const Situation& situation) {
    const std::vector<WeightedColumn> columns = columns_of(chains);
    return situation.local ? local_chains(chains, columns, situation.pool)
                           : topological_chains(chains, columns, order);
}

}  // namespace topzeta::engine::theorems
