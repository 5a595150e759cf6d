#include "algebra/basis/symmetries.hpp"

#include <numeric>
#include <tuple>

namespace topzeta::engine::basis_search {
namespace {

// Terms of linear equations, by the number of the equation. Unknown a * rank + b is the matrix entry (a, b).
using Equations = std::map<std::size_t, std::vector<Entry>>;

// For each basis element, the first one of its direct summand.
std::vector<std::size_t> direct_summands(const Algebra& algebra) {
    std::vector<std::size_t> first(algebra.rank());
    std::iota(first.begin(), first.end(), 0);
    const auto join = [&](std::size_t a, std::size_t b) {
        const std::size_t low = std::min(first[a], first[b]);
        const std::size_t high = std::max(first[a], first[b]);
        if (low != high) std::ranges::replace(first, high, low);
    };
    for (const Constant& c : nonzero_constants(algebra)) {
        join(c.left, c.result);
        if (c.right < algebra.rank()) join(c.right, c.result);
    }
    return first;
}

// The equations that the eigenvalues of a diagonal derivation satisfy.
Span weight_equations(const Frame& frame) {
    const std::size_t d = frame.algebra.rank();
    Span equations;
    for (const Constant& c : nonzero_constants(frame.algebra)) {
        if (c.right < d) equations.insert(collect({{c.left, 1}, {c.right, 1}, {c.result, -1}}));
    }
    // A subspace is graded exactly if its reduced echelon basis is homogeneous.
    for (const auto& [pivot, row] : frame.envelope.rows()) {
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t index = row[i].index;
            equations.insert(collect({{pivot / d, 1}, {pivot % d, -1}, {index / d, -1}, {index % d, 1}}));
        }
    }
    return equations;
}

// Equation (i, j, k) compares the coefficients of e_k in (e_i e_j) D, (e_i D) e_j and e_i (e_j D).
Equations product_equations(const Algebra& algebra, const Partition& class_of, Symmetry kind) {
    const std::size_t d = algebra.rank();
    const std::size_t right_side = kind == Symmetry::centroid ? 1 : 0;  // the centroid has two equations
    Equations equations;
    const auto equation = [&](std::size_t i, std::size_t j, std::size_t k, std::size_t side) -> auto& {
        return equations[((side * d + i) * d + j) * d + k];
    };
    for (const auto& [i, j, k, value] : nonzero_constants(algebra)) {
        if (j >= d) continue;
        for (const std::size_t l : class_of[k]) {
            for (std::size_t side = 0; side <= right_side; ++side)
                equation(i, j, l, side).push_back({k * d + l, -value});
        }
        for (const std::size_t l : class_of[i]) equation(l, j, k, 0).push_back({l * d + i, value});
        for (const std::size_t l : class_of[j]) equation(i, l, k, right_side).push_back({l * d + j, value});
    }
    return equations;
}

// The entries of D M - M D: modulo the envelope for a derivation.
Equations commutator_equations(const Frame& frame, const SparseRow& action,
                               const std::vector<std::size_t>& unknowns, Symmetry kind) {
    const std::size_t d = frame.algebra.rank();
    Equations equations;
    for (const std::size_t unknown : unknowns) {
        std::vector<Entry> terms = matrix_product({{unknown, 1}}, action, d);
        for (Entry& entry : matrix_product(action, {{unknown, -1}}, d)) terms.push_back(std::move(entry));
        SparseRow commutator = collect(std::move(terms));
        if (kind == Symmetry::derivation) commutator = frame.envelope.remainder(commutator);
        for (const auto& [index, value] : commutator) equations[index].push_back({unknown, value});
    }
    return equations;
}

}  // namespace

Partition weight_classes(const Frame& frame) {
    const Span equations = weight_equations(frame);
    const auto block = block_numbers(frame.algebra);
    const auto summand = direct_summands(frame.algebra);
    std::vector<std::tuple<std::size_t, std::size_t, SparseRow>> keys;
    keys.reserve(block.size());
    for (std::size_t i = 0; i < block.size(); ++i)
        keys.emplace_back(block[i], summand[i], equations.remainder({{i, 1}}));
    return partition_by(keys);
}

std::vector<SparseRow> symmetries(const Frame& frame, const Partition& classes, Symmetry kind) {
    const std::size_t d = frame.algebra.rank();
    Partition class_of(d);
    std::vector<std::size_t> unknowns;
    for (const auto& members : classes) {
        for (const std::size_t a : members) {
            class_of[a] = members;
            for (const std::size_t b : members) unknowns.push_back(a * d + b);
        }
    }
    std::vector<SparseRow> rows;
    const auto add = [&](const Equations& equations) {
        for (const auto& [number, terms] : equations) rows.push_back(collect(terms));
    };
    add(product_equations(frame.algebra, class_of, kind));
    for (const auto& action : frame.algebra.operators)
        add(commutator_equations(frame, flatten(action), unknowns, kind));

    // Short equations first: they cause the least fill-in.
    std::ranges::stable_sort(rows, {}, &SparseRow::size);
    Span system;
    for (const SparseRow& row : rows) system.insert(row);
    return system.solutions(unknowns);
}

}  // namespace topzeta::engine::basis_search
