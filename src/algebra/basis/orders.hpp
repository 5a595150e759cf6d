// Orders of a basis. Say that e_i precedes e_k if a chain of products and operators leads from e_i to e_k,
// and none leads back. In an admissible order each element stands before those it precedes: then the tails of
// the basis span ideals, and the conditions on a triangular basis matrix are short.
#pragma once

#include "algebra/basis/frame.hpp"

namespace topzeta::engine::basis_search {

// The basis elements from first to last. The blocks stay where they are.
using Order = std::vector<std::size_t>;

// The blocks and the places of the nonzero constants, however the operators are listed.
using Pattern = std::vector<std::vector<std::size_t>>;

class Orders {
public:
    explicit Orders(const Algebra& algebra);

    // The number of pairs of elements that lead to each other.
    std::size_t mutual_pairs() const;

    Order given() const;

    // An admissible order with few terms().
    Order cheap() const;

    // The orders that exchange two adjacent elements, of which the first does not precede the second or is
    // toral. The paper's method needs the latter: it resolves Z[X]/X^4 only if 1 does not come first.
    std::vector<Order> neighbours(const Order& order) const;

    // An upper estimate of the number of terms in the conditions of section 2. Among the simple measures that
    // we compared on Lie and commutative rings of rank 5 to 7, it predicts the cost of elimination best.
    std::uint64_t terms(const Order& order) const;

    Pattern pattern(const Order& order) const;

private:
    bool precedes(std::size_t i, std::size_t k) const { return leads_(i, k) != 0 && leads_(k, i) == 0; }
    std::vector<Order> exchanges(const Order& order, bool free_toral) const;
    Order descend(Order order) const;

    std::vector<std::size_t> blocks_;  // their sizes
    std::vector<std::size_t> block_;   // of each element
    std::vector<Constant> constants_;
    std::size_t operators_;
    std::vector<bool> toral_;  // multiplication by it has a nonzero diagonal, as for 1 or a Cartan element
    Matrix<char> leads_;       // transitively closed
};

}  // namespace topzeta::engine::basis_search
