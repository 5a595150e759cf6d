// Orders of a basis. Say that e_i leads to e_k if e_k occurs in a product with e_i, or in its image under an
// operator. Where each element stands before those it leads to, the tails of the basis span ideals, and the
// conditions on a triangular basis matrix are shortest.
#pragma once

#include "algebra/algebra.hpp"

namespace topzeta::engine::basis_search {

class Precedence {
public:
    explicit Precedence(const Algebra& algebra);

    // The number of pairs that lead to each other: no order suits both.
    std::size_t mutual_pairs() const;

    // The basis elements, block by block, each before those that it leads to and that do not lead back. The
    // first few numbers give the orders that tend to be cheapest, and the others random ones.
    std::vector<std::size_t> order(std::size_t number) const;

private:
    bool precedes(std::size_t i, std::size_t k) const { return leads_(i, k) != 0 && leads_(k, i) == 0; }
    std::vector<std::int64_t> longest_chains(bool ending_there) const;
    std::vector<std::int64_t> priorities(std::size_t number) const;

    std::vector<std::size_t> block_;
    Matrix<char> leads_;                   // transitively closed
    std::vector<std::int64_t> factor_in_;  // the number of constants in which the element is a factor
};

}  // namespace topzeta::engine::basis_search
